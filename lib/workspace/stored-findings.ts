import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Finding } from '../detectors/kinds';
import type { ObjectStore } from './ports';
import { runKeys } from './run';

/** Visits a published run's findings, by kind and best first. */
export function forEachFinding(store: ObjectStore, runId: string, visit: (finding: Finding) => void): Promise<void> {
  return store.withFiles([runKeys(runId).findings], async ([path]) => {
    for await (const line of createInterface({ input: createReadStream(path) })) visit(JSON.parse(line));
  });
}

/** `runs/<id>/changes.json`: the news in the findings since the run before. */
export interface Changes {
  previous_run_id: string;
  new_ids: string[];
  gone_count: number;
  /** The highest ranked of those that are gone. */
  gone: Pick<Finding, 'id' | 'kind' | 'product_id' | 'product_title' | 'reason'>[];
}
