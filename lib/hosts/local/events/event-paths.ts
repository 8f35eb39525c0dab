import { join } from 'node:path';

export type EventPaths = Record<'folder' | 'database' | 'lock' | 'oldLog', string> & { oldIndexes: string[] };

export function eventPaths(workspace: string): EventPaths {
  const folder = join(workspace, 'events');
  return {
    folder,
    database: join(folder, 'events.sqlite'),
    lock: join(folder, '.lock'),
    oldLog: join(folder, 'events.jsonl'),
    oldIndexes: [join(folder, 'index.snapshot'), join(folder, 'index.snapshot.draft')],
  };
}
