import { readFileSync } from 'node:fs';
import { assetPath } from '../../../support/assets';
import { writeDocument } from '../../../workspace/documents';
import type { ObjectStore, SqlJob } from '../../../workspace/ports';
import { type Run, stagedRows } from '../../../workspace/run';
import { scratchKeys } from '../storage/keys';

/** What the state machine starts the Glue job with. */
export interface GlueJobRun {
  job_key: string;
  workers: number;
}

/** About 3 GB of text, which a G.1X worker shuffles within its 16 GB. */
const REVIEWS_PER_WORKER = 5_000_000;

/** Stores a job with the SQL of this same bundle, so that the two cannot be of different releases. */
export async function submitJob(
  store: ObjectStore,
  run: Run,
  stage: string,
  job: SqlJob,
  maxWorkers: number,
): Promise<GlueJobRun> {
  const keys = scratchKeys(run.run_id);
  const steps = job.steps.map((step) => ({ ...step, sql: readFileSync(assetPath(`sql/${step.name}.sql`), 'utf8') }));
  await writeDocument(store, keys.job(stage), { ...job, steps });
  // One worker is the driver.
  const workers = Math.min(maxWorkers, 1 + Math.ceil(stagedRows(run.files) / REVIEWS_PER_WORKER));
  return { job_key: keys.job(stage), workers };
}
