import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { GrafeoDB } from '@grafeo-db/js';
import { loadFiles } from './neptune-files';

const refusal = (status, code, detailedMessage) => Object.assign(new Error(detailedMessage), { status, code });

/**
 * Neptune's HTTP API on loopback, over Grafeo: queries, the loader and the fast reset. As in Neptune, a load adds to
 * what is there, takes more than one poll, and does not roll back, and a reset refuses calls for a while.
 * `filesUnder(source)` gives the `{ name, text }` of each object that a load names.
 */
export async function startNeptune(filesUnder) {
  let graph = emptyGraph();
  let resetToken = null;
  let isRestarting = false;
  const loads = new Map();
  /** The IAM action and access key of each call. */
  const calls = [];

  const actions = {
    async ReadDataViaQuery({ query, parameters = '{}' }) {
      return { results: (await graph.db.executeCypher(query, JSON.parse(parameters))).toArray() };
    },
    async StartLoaderJob({ source, format, iamRoleArn, region }) {
      if (format !== 'opencypher' || !iamRoleArn || !region) throw refusal(400, 'BadRequestException', 'Bad load');
      const loadId = randomUUID();
      loads.set(loadId, { source, pending: ['LOAD_NOT_STARTED', 'LOAD_IN_PROGRESS'] });
      return { status: '200 OK', payload: { loadId } };
    },
    async GetLoaderJobStatus(_, loadId) {
      const load = loads.get(loadId);
      if (!load) throw refusal(404, 'BulkLoadIdNotFoundException', `No load ${loadId}`);
      const pending = load.pending.shift();
      if (!pending) load.errors ??= loadFiles(graph, await filesUnder(load.source));
      const errorLogs = load.errors ?? [];
      const total = (code) => errorLogs.filter(({ errorCode }) => errorCode === code).length;
      const overallStatus = {
        status: pending ?? (errorLogs.length > 0 ? 'LOAD_FAILED' : 'LOAD_COMPLETED'),
        parsingErrors: total('PARSING_ERROR'),
        datatypeMismatchErrors: 0,
        insertErrors: total('FROM_OR_TO_VERTEX_ARE_MISSING'),
      };
      return { status: '200 OK', payload: { overallStatus, errors: { errorLogs } } };
    },
    async ResetDatabase({ action, token }) {
      if (action === 'initiateDatabaseReset') {
        resetToken = randomUUID();
        return { status: '200 OK', payload: { token: resetToken } };
      }
      if (token !== resetToken) throw refusal(400, 'InvalidParameterException', 'Bad token');
      graph.db.close();
      graph = emptyGraph();
      isRestarting = true;
      return { status: '200 OK' };
    },
  };

  async function answer(request) {
    const [, resource, loadId] = request.url.split('?')[0].split('/');
    const action = {
      'POST opencypher': 'ReadDataViaQuery',
      'POST loader': 'StartLoaderJob',
      'GET loader': 'GetLoaderJobStatus',
      'POST system': 'ResetDatabase',
    }[`${request.method} ${resource}`];
    const accessKeyId = /Credential=([^/]+)\/\d+\/[^/]+\/neptune-db\//.exec(request.headers.authorization)?.[1];
    if (!accessKeyId) throw refusal(403, 'AccessDeniedException', 'Missing Authentication Token');
    calls.push({ action: `neptune-db:${action}`, accessKeyId });
    if (isRestarting) {
      isRestarting = false;
      throw refusal(500, 'ServerShutdownException', 'The server is restarting');
    }
    const input = request.method === 'POST' ? await json(request) : {};
    if (/\b(DELETE|REMOVE)\b/.test(input.query)) {
      for (const more of ['Write', 'Delete']) calls.push({ action: `neptune-db:${more}DataViaQuery`, accessKeyId });
    }
    return actions[action](input, loadId);
  }

  const server = createServer(async (request, response) => {
    const [status, body] = await answer(request).then(
      (result) => [200, result],
      ({ status = 400, code = 'MalformedQueryException', message }) => [status, { code, message }],
    );
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    endpoint: `http://127.0.0.1:${(server.address() as { port: number }).port}`,
    calls,
    cypher: async (query) => (await actions.ReadDataViaQuery({ query })).results,
    close() {
      server.close().closeAllConnections();
      graph.db.close();
    },
  };
}

function emptyGraph() {
  return { db: GrafeoDB.create(), nodes: new Map(), edges: new Map() };
}
