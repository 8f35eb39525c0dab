import { sum } from '../../support/numbers';
import { collectionKeys, FACTS, liveReviewsSql } from '../../workspace/collection';
import type { ObjectStore, SqlJob } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import { stagedRows } from '../../workspace/staged-file';
import { JobBuilder, SCAN_SHARE, unionOf } from '../../workspace/tables/job-builder';
import { sqlNamed } from '../../workspace/tables/sql-files';
import type { Run } from '../run';
import type { SqlStage } from '../stage';
import { categorySizes } from './counts';
import { addMergeInputs } from './inputs';

export const mergeStage: SqlStage = { name: 'merge', on: 'glue', job: ({ store, run }) => mergeJob(store, run) };

const VERDICT_COLUMNS = { row_key: 'BIGINT', review_id: 'VARCHAR' } as const;
const COMPARED = ['review_id', 'own_id', ...FACTS];

/**
 * The job that puts a run's files into the collection, as one more batch or by rewriting it, and says what that changed.
 * Either way the same queries decide on repeats and edits, so the outcome does not depend on how the files came.
 */
export async function mergeJob(store: ObjectStore, run: Run): Promise<SqlJob> {
  const { run_id, collection, former, intent } = run;
  const { merged } = runKeys(run_id);
  const before = former && runKeys(former.run_id).merged;
  const appends = collection.batches.length > 1;
  const rewrites = !appends && intent.adds && former !== null;
  const job = new JobBuilder();
  await addMergeInputs(job, store, run);

  const remembered = (rows: string): string =>
    collection.forgotten > 0 ? sqlNamed('remembered', { rows }) : `SELECT * FROM ${rows}`;
  job.step('staged_copies');
  job.view('offered', remembered('staged_copies'));
  if (appends) job.step('held', { sql: sqlNamed('rivals', { facts: FACTS.join(', ') }), keep: true });
  if (rewrites) {
    job.step('claimed_copies');
    job.view('held', remembered('claimed_copies'));
  }
  const sides = appends || rewrites ? ['offered', 'held'] : ['offered'];
  job.view('contestants', unionOf(...sides.map((rows) => sqlNamed('contestants', { rows }))));
  job.step('contested', { keep: true });
  job.input('standing_verdicts', appends && before ? [before('verdicts')] : [], VERDICT_COLUMNS);
  job.step('verdicts', { keep: true, output: { prefix: merged('verdicts') } });

  job.view('candidates', rewrites ? 'SELECT * FROM offered UNION ALL SELECT * FROM held' : 'SELECT * FROM offered');
  job.step('product_details', { keep: true });
  job.step('completed');
  job.input('pinned_spellings', before && !intent.retrain ? [before('category_spellings')] : [], {
    spelling: 'VARCHAR',
    product_category: 'VARCHAR',
  });
  job.step('category_spellings', { keep: true, output: { prefix: merged('category_spellings') } });
  const { rows, claims } = collectionKeys(collection);
  job.step('batch', { output: { prefix: rows(run_id) } });
  const claimed = rewrites ? sqlNamed('compacted_claims') : 'SELECT version_key, source_rank FROM offered';
  job.step('claims', { sql: claimed, output: { prefix: claims(run_id) } });

  const after = (appends ? ['batch', 'held'] : ['batch']).map((table) => liveReviewsSql(table, 'verdicts', COMPARED));
  job.step('reviews_after', { sql: unionOf(...after), keep: appends });
  if (before) {
    job.view('reviews_before', liveReviewsSql(appends ? 'held' : 'former_rows', 'former_verdicts', COMPARED));
    const gained = sqlNamed('missing_from', { one: 'reviews_after', other: 'reviews_before', delta: 1 });
    const lost = sqlNamed('missing_from', { one: 'reviews_before', other: 'reviews_after', delta: -1 });
    job.step('changes', { sql: unionOf(gained, lost), keep: true, output: { prefix: merged('changes') } });
  } else job.view('changes', 'SELECT *, 1 AS delta FROM reviews_after');
  job.sums(
    'category_counts',
    { by: ['category'], sums: ['reviews'] },
    before?.('category_counts') ?? null,
    merged('category_counts'),
  );
  job.step('merge_counts', { output: { prefix: merged('counts') } });

  const held = former ? sum([...(await categorySizes(store, former.run_id)).values()]) : 0;
  return job.build(stagedRows(run.files) + held * (appends ? SCAN_SHARE : 1));
}
