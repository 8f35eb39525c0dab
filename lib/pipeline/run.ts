import { InputError } from '../support/errors';
import { readDocument, writeDocument } from '../workspace/documents';
import type { ObjectStore } from '../workspace/ports';
import type { RunRecord } from '../workspace/run';
import { runKeys, stagedRows } from '../workspace/run';
import type { StagedFile } from '../workspace/staged-file';
import type { RunSettings } from './settings';

export interface Run extends RunRecord {
  settings: RunSettings;
}

/** The part of a run that is known before ingest. Unlike the whole, it stays small with 10,000 files. */
export type RunRequest = Pick<Run, 'run_id' | 'started_at' | 'settings'>;

/** Small enough for one Lambda, and large enough that loading the models is a small part of the work. */
const REVIEWS_PER_SHARD = 30_000;

/** Records what a run is to work on, once its files are staged. */
export async function planRun(store: ObjectStore, plan: Omit<Run, 'shards'>): Promise<Run> {
  const staged = stagedRows(plan.files);
  if (staged === 0) {
    const causes = [...plan.files.map((file) => ({ name: file.name, reason: whyEmpty(file) })), ...plan.unreadable];
    const lines = causes.slice(0, 10).map(({ name, reason }) => `${name}: ${reason}`);
    throw new InputError(['No reviews were found.', ...lines, 'See docs/input.md for what can be read.'].join('\n'));
  }
  const run = { ...plan, shards: Math.ceil(staged / REVIEWS_PER_SHARD) };
  await writeDocument(store, runKeys(run.run_id).run, run);
  return run;
}

export function loadRun(store: ObjectStore, runId: string): Promise<Run> {
  return readDocument<Run>(store, runKeys(runId).run);
}

function whyEmpty({ passed_over, product_keys, causes }: StagedFile): string {
  if (causes.length > 0) return `every row was rejected (${causes[0].cause})`;
  return passed_over ?? (product_keys.length > 0 ? 'it is product metadata' : 'it has no rows');
}
