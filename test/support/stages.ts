import { findInputFiles } from '../../lib/hosts/local/input/input-files';
import { DuckDbEngine } from '../../lib/hosts/local/storage/duckdb-engine';
import { aggregateJobOf } from '../../lib/pipeline/aggregate/stage';
import { analyzeStage } from '../../lib/pipeline/analyze/stage';
import { decideStage } from '../../lib/pipeline/decide/stage';
import { ingest } from '../../lib/pipeline/ingest/stage';
import { mergeJob } from '../../lib/pipeline/merge/stage';
import { parseSettings } from '../../lib/pipeline/parse-settings';
import { prepareJob } from '../../lib/pipeline/prepare';
import { FROM_SCRATCH, startRun } from '../../lib/pipeline/run';
import { addReviews } from '../../lib/workspace/collection';
import { writeDocument } from '../../lib/workspace/documents';
import { CURRENT_KEY, runKeys } from '../../lib/workspace/run';
import { readPlan } from '../../lib/workspace/run-record';
import { analyzedPrefix, RunTables } from '../../lib/workspace/run-tables';
import { JobBuilder } from '../../lib/workspace/tables/job-builder';
import { copyTable, readTable } from '../../lib/workspace/tables/stored-tables';
import { temporaryFile, temporaryFolder } from './temporary';

/** A folder of JSON lines files, from rows by file name. */
export function inputFolder(rowsByName) {
  const folder = temporaryFolder();
  for (const [name, rows] of Object.entries(rowsByName)) {
    temporaryFile(name, rows.map((row) => `${JSON.stringify(row)}\n`).join(''), folder);
  }
  return folder;
}

export const onDuckDb = (store) => (job) => new DuckDbEngine(store).run(job);

/** Stages the files of a folder and merges them: on top of `previous`, where that is given. */
export async function mergedRun(
  store,
  folder,
  { settings = {}, run_id = 'run', previous, drops, engine = onDuckDb(store) } = {},
) {
  const files = [];
  for (const file of await findInputFiles([folder])) files.push(await ingest(store, file, {}));
  const intent = previous ? { adds: true, retrain: false } : FROM_SCRATCH;
  const start = {
    run_id,
    started_at: '2020-01-01T00:00:00Z',
    synthetic: false,
    unreadable: [],
    intent,
    previous,
    drops,
  };
  const run = await startRun(store, { ...start, settings: parseSettings({ encoder: 'none', ...settings }), files });
  await engine(await mergeJob(store, run));
  await decideStage.run({ store, run });
  await writeDocument(store, runKeys(run_id).models, { summaries: {}, judge: null });
  return run;
}

const MENTIONS = `
  SELECT review_id, product_id, predicted_category AS theme_id, predicted_category AS theme, 'negative' AS sentiment,
    0.5::DOUBLE AS score, 0 AS clause, 100 AS loss, version_key
  FROM stored WHERE predicted_category IS NOT NULL`;

/**
 * The same, on through its tables, as the current run. It has no models: a review's headline stands for its predicted
 * category, its theme and its vectors. `reviews` is a number to claim, which decides how many buckets the graph has.
 */
export async function tabledRun(store, folder, { reviews, ...options } = {}) {
  const run = await mergedRun(store, folder, options);
  const { engine = onDuckDb(store) } = options;
  const { run_id } = run;
  const plan = await readPlan(store, run_id);
  if (reviews) await writeDocument(store, runKeys(run_id).plan, { ...plan, base: { ...plan.base, reviews } });
  await engine(await prepareJob(store, run));
  for (const shard of (await analyzeStage.plan({ store, run })).items) {
    await analyzeStage.each(shard, { store, request: run, advance() {} });
    const key = `${analyzedPrefix(await RunTables.open(store, run_id), 'scores')}${shard}.parquet`;
    const sql = `
      SELECT s.* REPLACE (review_headline AS predicted_category, (length(review_headline) / 20)::DOUBLE AS category_probability, review_headline AS vectors,
        '[null, [[' || to_json(review_headline) || ', 0, 0.5, "negative"]], null]' AS reading)
      FROM stored AS s JOIN read_parquet($shard, hive_partitioning = false) USING (review_id)`;
    const [{ key: shardKey }] = await store.list(runKeys(run_id).shard(shard));
    await copyTable(store, [key], { sql, parameters: { shard: store.locate(shardKey) } }, key);
    await copyTable(store, [key], { sql: MENTIONS }, key.replace('/scores/', '/mentions/'));
  }
  await engine(await aggregateJobOf(store, run, true));
  await writeDocument(store, CURRENT_KEY, { run_id });
  return run;
}

/** The reviews of a run's collection, in order of id. */
export async function reviewsOf(store, run) {
  const job = new JobBuilder();
  addReviews(job, run);
  job.step('listed', { sql: 'SELECT * EXCLUDE (row_key, version_key) FROM reviews', output: { prefix: 'listed/' } });
  await onDuckDb(store)(job.build(0));
  const reviews = await readTable(store, ['listed/'], { sql: 'FROM stored ORDER BY review_id' });
  await store.remove('listed/');
  return reviews;
}
