import { rm } from 'node:fs/promises';
import type { EventPaths } from './event-paths';
import type { EventWriter } from './event-writer';
import { readOldLog } from './old-log';

/**
 * Moves an earlier release's log into the database. The caller holds the lock, so no such release is appending.
 * The log goes only once all of it is stored, and a copied event counts once, so this is safe to stop and to repeat.
 */
export async function takeOverLog(paths: EventPaths, writer: EventWriter): Promise<void> {
  for await (const events of readOldLog(paths.oldLog)) writer.copy(events);
  // The indexes first: an earlier release would apply one that was left to the next log that it starts.
  for (const path of [...paths.oldIndexes, paths.oldLog]) await rm(path, { force: true });
}
