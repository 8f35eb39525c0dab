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

/** How the findings differ from those of the workspace's last run. */
export interface Changes {
  previous_run_id: string;
  new_ids: string[];
  gone_count: number;
  /** The highest ranked of those that are gone. */
  gone: Pick<Finding, 'id' | 'kind' | 'product_id' | 'product_title' | 'reason'>[];
}

const GONE_SHOWN = 50;

/** How a run's finding ids differ from those of an earlier run. */
export async function changesSince(store: ObjectStore, previousRunId: string, ids: Set<string>): Promise<Changes> {
  const fresh = new Set(ids);
  const changes: Changes = { previous_run_id: previousRunId, new_ids: [], gone_count: 0, gone: [] };
  await forEachFinding(store, previousRunId, ({ id, kind, product_id, product_title, reason }) => {
    if (fresh.delete(id) || changes.gone_count++ >= GONE_SHOWN) return;
    changes.gone.push({ id, kind, product_id, product_title, reason });
  });
  return { ...changes, new_ids: [...fresh] };
}
