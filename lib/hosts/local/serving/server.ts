import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { createApi } from '../../../api/app';
import { type Access, guard, isLoopback } from '../../../api/guard';
import { Problem } from '../../../api/problems';
import { InputError, messageOf } from '../../../support/errors';
import { openParquetGraph } from '../../../workspace/parquet-graph';
import { SqliteEventStore } from '../events/sqlite-event-store';
import { openWorkspace } from '../storage/workspace';
import { LocalPredictor } from './local-predictor';

export interface ServerOptions extends Access {
  workspace: string;
  host: string;
  /** 0 takes any free one. */
  port: number;
  logError: (error: unknown) => void;
}

export interface RunningServer {
  url: string;
  /** Lets requests under way finish. */
  close(): Promise<void>;
}

const REFRESH_MILLISECONDS = 100;
const CLOSING_MILLISECONDS = 3000;
const MIN_TOKEN_LENGTH = 16;

/** The API and the report, with the models in this process. Runs may go on in the workspace meanwhile. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { host, port, token, logError } = options;
  if (token === undefined ? !isLoopback(host) : token.length < MIN_TOKEN_LENGTH) {
    const remedy = `Set REVIEWOPS_API_TOKEN to a secret of ${MIN_TOKEN_LENGTH} characters or more.`;
    throw new InputError(
      `${token === undefined ? `Serving on ${host} needs a token.` : 'The token is too short.'} ${remedy}`,
    );
  }
  const store = await openWorkspace(options.workspace);
  const events = await SqliteEventStore.open(store.root);
  const predictor = new LocalPredictor(store.root);
  const { app, run } = createApi({
    store,
    events,
    predictor,
    openGraph: (runId) => openParquetGraph(store, runId),
    refreshMilliseconds: REFRESH_MILLISECONDS,
    guard: guard({ token, allowedHosts: [host, ...options.allowedHosts] }),
    logError,
  });
  app.get('/', async (context) => context.html(await run.report(), 200, { 'Cache-Control': 'no-store' }));

  const errorHandler = (): Response => new Problem(400, 'The URL or the Host header is not valid.').toResponse();
  const server = createServer(getRequestListener(app.fetch, { errorHandler }));
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    await Promise.all([events.close(), predictor.close()]);
    throw new InputError(`Cannot listen on ${host}:${port} (${messageOf(error)}). Choose another --port or --host.`);
  }
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close(): Promise<void> {
      setTimeout(() => server.closeAllConnections(), CLOSING_MILLISECONDS).unref();
      await once(server.close(), 'close');
      await Promise.all([events.close(), predictor.close(), run.close()]);
    },
  };
}
