import { ANALYZED_COLUMNS } from '../reviews/review';
import { addReviews, FACTS } from '../workspace/collection';
import { findDocument } from '../workspace/documents';
import type { ObjectStore, SqlJob } from '../workspace/ports';
import { runKeys } from '../workspace/run';
import type { Plan } from '../workspace/run-record';
import { readPlan } from '../workspace/run-record';
import { RunTables } from '../workspace/run-tables';
import { JobBuilder, SCAN_SHARE } from '../workspace/tables/job-builder';
import { sqlNamed } from '../workspace/tables/sql-files';
import { REVIEWS_PER_SHARD } from './decide/stage';
import type { Run } from './run';
import { addMonths } from './sample';
import type { SqlStage } from './stage';

export const prepareStage: SqlStage = { name: 'prepare', on: 'glue', job: ({ store, run }) => prepareJob(store, run) };

/** In its place, for a command that ends with the sample. */
export const prepareMonthsStage: SqlStage = {
  ...prepareStage,
  async job({ store, run }) {
    const { reviews } = await readPlan(store, run.run_id);
    const job = new JobBuilder();
    addReviews(job, run);
    await addMonths(job, store, run, reviews);
    return job.build(reviews);
  },
};

/** The changed products of a small day are spread over some threads. On a large one, each shard costs requests. */
export const CHANGED_SHARDS = { leastReviews: 12_000, enough: 16, mostReviews: REVIEWS_PER_SHARD };

const NOTE_COLUMNS = {
  review_id: 'VARCHAR',
  version_key: 'BIGINT',
  note: 'VARCHAR',
  reading: 'VARCHAR',
  vectors: 'VARCHAR',
} as const;

/** The facts of all reviews of the changed products, and the number of shards that these are in. */
export const touchedPrefix = (runId: string): string => `${runKeys(runId).work}touched/`;
export const shardingPrefix = (runId: string): string => `${runKeys(runId).work}sharding/`;

/** The job that lays out the reviews to work on: by shard for analysis and, in a run that trains, by month for the sample. */
export async function prepareJob(store: ObjectStore, run: Run): Promise<SqlJob> {
  const { run_id, follows, former } = run;
  const keys = runKeys(run_id);
  const { base, retrained, reviews, training } = await readPlan(store, run_id);
  const isBase = base.run_id === run_id;
  const job = new JobBuilder();
  addReviews(job, run);
  if (former) job.input('changes', [keys.merged('changes')]);

  if (isBase || follows === null) {
    job.alias('chosen', 'reviews');
    job.view('sharding', `SELECT ${base.shards} AS shards`);
    const earlier = follows === null ? null : await findDocument<Plan>(store, runKeys(follows).plan);
    if (follows !== null && training.encoder && training.encoder.digest === earlier?.training.encoder?.digest) {
      new RunTables(follows, earlier.base).addTo(job, 'scores', 'earlier_scores');
      job.step('kept_vectors');
      job.alias('notes', 'kept_vectors');
    } else job.empty('notes', NOTE_COLUMNS);
  } else {
    const select = [...new Set([...ANALYZED_COLUMNS, ...FACTS])].join(', ');
    job.step('chosen', { sql: sqlNamed('chosen', { select }), keep: true });
    const touched = `SELECT review_id, ${FACTS.join(', ')} FROM chosen`;
    job.step('touched', { sql: touched, output: { prefix: touchedPrefix(run_id), readOnce: true } });
    const sharding = sqlNamed('sharding', CHANGED_SHARDS);
    job.step('sharding', { sql: sharding, keep: true, output: { prefix: shardingPrefix(run_id) } });
    new RunTables(follows, base).addTo(job, 'scores', 'notes');
  }
  if (former) job.view('news', 'SELECT version_key FROM changes GROUP BY version_key HAVING sum(delta) > 0');
  else job.empty('news', { version_key: 'BIGINT' });
  job.step('reviews_by_shard', { output: { prefix: keys.shards, partitionBy: 'shard', readOnce: true } });
  if (retrained !== null) await addMonths(job, store, run, reviews);
  return job.build(reviews * (isBase ? 1 : SCAN_SHARE));
}
