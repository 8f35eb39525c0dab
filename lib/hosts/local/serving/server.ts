import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import type { OpenAPIHono } from '@hono/zod-openapi';
import { ALERT_VARIABLES } from '../../../alerts/channels';
import { createApi } from '../../../api/app';
import type { CurrentRun } from '../../../api/current-run';
import { type Access, guard, isLoopback } from '../../../api/guard';
import { byOwnWord } from '../../../api/people';
import { Problem } from '../../../api/problems';
import type { Desk } from '../../../desk/desk';
import { InputError, messageOf } from '../../../support/errors';
import { renderLivePage } from '../../../web/render';
import { openParquetGraph } from '../../../workspace/parquet-graph';
import { localChannels } from '../alerts';
import { SqliteEventStore } from '../events/sqlite-event-store';
import { SqliteTeamStore } from '../storage/sqlite-team-store';
import { openWorkspace } from '../storage/workspace';
import { systemUser } from '../user';
import { DeskThreads } from './desk-threads';
import { Housekeeper } from './housekeeper';
import { LocalIntake } from './local-intake';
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
const UPLOAD_MILLISECONDS = 3_600_000;
const MIN_TOKEN_LENGTH = 16;

/** The API and the app, with the models in this process. Runs may go on in the workspace meanwhile. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { host, port, token, logError } = options;
  if (token === undefined ? !isLoopback(host) : token.length < MIN_TOKEN_LENGTH) {
    const remedy = `Set REVIEWOPS_API_TOKEN to a secret of ${MIN_TOKEN_LENGTH} characters or more.`;
    throw new InputError(
      `${token === undefined ? `Serving on ${host} needs a token.` : 'The token is too short.'} ${remedy}`,
    );
  }
  // A fault in them must stop the server before it listens.
  localChannels();
  const store = await openWorkspace(options.workspace);
  const events = await SqliteEventStore.open(store.root);
  const [team, predictor, threads] = [
    new SqliteTeamStore(store.root),
    new LocalPredictor(store.root),
    new DeskThreads(store.root),
  ];
  let url = '';
  const intake = new LocalIntake({
    workspace: store.root,
    preview: (file, read) => threads.preview(file, read),
    variables: () => ({ [ALERT_VARIABLES.app]: url }),
    onEnd: () => sleep(REFRESH_MILLISECONDS),
  });
  const { app, run, desk } = createApi({
    store,
    team,
    events,
    predictor,
    intake,
    finder: threads.finder,
    meaning: threads.meaning,
    openGraph: (runId) => openParquetGraph(store, runId),
    refreshMilliseconds: REFRESH_MILLISECONDS,
    guard: guard({ token, allowedHosts: [host, ...options.allowedHosts] }),
    identify: byOwnWord(systemUser()),
    logError,
  });
  pageRoutes(app, run, desk);

  const errorHandler = (): Response => new Problem(400, 'The URL or the Host header is not valid.').toResponse();
  // Node would cut a large upload off after five minutes.
  const server = createServer({ requestTimeout: UPLOAD_MILLISECONDS }, getRequestListener(app.fetch, { errorHandler }));
  const release = (): Promise<unknown> =>
    Promise.all([events, predictor, threads, intake, desk.shelf, team].map((part) => part.close()));
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    await release();
    throw new InputError(`Cannot listen on ${host}:${port} (${messageOf(error)}). Choose another --port or --host.`);
  }
  url = `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  const housekeeper = new Housekeeper({
    store,
    team,
    desk,
    meaning: threads.meaning,
    channels: localChannels(url),
    logError,
  });
  return {
    url,
    async close(): Promise<void> {
      setTimeout(() => server.closeAllConnections(), CLOSING_MILLISECONDS).unref();
      await Promise.all([once(server.close(), 'close'), housekeeper.close()]);
      await release();
    },
  };
}

/** A browser gets the app at `/`. A program that fetches it gets the report, as it does at `/report`. */
function pageRoutes(app: OpenAPIHono, run: CurrentRun, desk: Desk): void {
  const headers = { 'Cache-Control': 'no-store', 'X-Frame-Options': 'DENY' };
  app.get('/report', async (context) => context.html(await run.report(), 200, headers));
  app.get('/', async (context) => {
    const isApp =
      context.req.header('Accept')?.includes('text/html') || (await desk.current.use(async (id) => id === null));
    return context.html(isApp ? renderLivePage() : await run.report(), 200, headers);
  });
}
