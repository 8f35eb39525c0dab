import { existsSync } from 'node:fs';
import { emptyTally, type Tally } from '../../../experiments/events';
import { Database } from '../storage/database';
import { countEvent, type Event } from './event';
import { eventPaths } from './event-paths';
import { EventReader } from './event-reader';
import { EVENT_MIGRATIONS } from './event-schema';
import { readOldLog } from './old-log';

/** A test's counts, with those of a log that is not yet taken over. It takes no lock and changes nothing. */
export async function readTally(workspace: string, testId: string): Promise<Tally> {
  const paths = eventPaths(workspace);
  const hadLog = existsSync(paths.oldLog);
  const database = Database.openToRead(paths.database, EVENT_MIGRATIONS);
  const addLog = async (tally: Tally, isStored: (event: Event) => boolean): Promise<Tally> => {
    for await (const events of readOldLog(paths.oldLog)) {
      for (const event of events) if (event.test_id === testId && !isStored(event)) countEvent(tally, event);
    }
    return tally;
  };
  let tally: Tally;
  try {
    const reader = database && new EventReader(database);
    tally = await (reader
      ? database.read(() => addLog(reader.tally(testId), (event) => reader.has(event)))
      : addLog(emptyTally(), () => false));
  } finally {
    database?.close();
  }
  // A takeover ended meanwhile, so the log may have gone before it was read.
  return hadLog && !existsSync(paths.oldLog) ? readTally(workspace, testId) : tally;
}
