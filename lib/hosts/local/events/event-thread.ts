// The thread that holds the database for `serve`, since each call to SQLite blocks until the disk has answered.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { Database } from '../storage/database';
import type { EventPaths } from './event-paths';
import { EventReader } from './event-reader';
import { EVENT_MIGRATIONS } from './event-schema';
import { type Batch, EventWriter } from './event-writer';
import { takeOverLog } from './take-over-log';

/** The first reply says that the database is open. After it, each request gets one, and the next waits for that. */
export type Request = { batch: Batch } | { tallyOf: string } | 'close';

/** A failure goes back as data, because a thrown error would lose its name between threads. */
export type Reply = { result: unknown } | { error: Pick<Error, 'name' | 'message' | 'stack'> };

/** A longer write-ahead log is copied back less often, and a page that changed many times is copied once. */
const CHECKPOINT_PAGES = 8000;
const CACHE_KILOBYTES = 32_000;

const port = parentPort as MessagePort;

async function reply(work: () => unknown): Promise<void> {
  try {
    port.postMessage({ result: await work() } satisfies Reply);
  } catch (error) {
    const { name, message, stack } = error as Error;
    port.postMessage({ error: { name, message, stack } } satisfies Reply);
  }
}

async function start(paths: EventPaths): Promise<void> {
  const database = Database.open(paths.database, EVENT_MIGRATIONS);
  database.execute(`PRAGMA wal_autocheckpoint = ${CHECKPOINT_PAGES}; PRAGMA cache_size = -${CACHE_KILOBYTES}`);
  const [reader, writer] = [new EventReader(database), new EventWriter(database)];
  await takeOverLog(paths, writer);
  port.on('message', (request: Request) =>
    reply(() => {
      if (request === 'close') return database.close();
      return 'batch' in request ? writer.record(request.batch) : database.read(() => reader.tally(request.tallyOf));
    }),
  );
}

reply(() => start(workerData));
