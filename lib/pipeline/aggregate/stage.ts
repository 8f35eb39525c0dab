import type { ObjectStore, SqlJob } from '../../workspace/ports';
import { PRODUCT_COLUMNS } from '../../workspace/product-table';
import { runKeys } from '../../workspace/run';
import { readPlan } from '../../workspace/run-record';
import { RunTables } from '../../workspace/run-tables';
import { SCORE_COLUMNS } from '../../workspace/score-table';
import { SCAN_SHARE } from '../../workspace/tables/job-builder';
import { WAREHOUSE_TABLE_NAMES } from '../../workspace/warehouse-tables';
import type { Run } from '../run';
import type { SqlStage } from '../stage';
import { addGraph, addLoadFiles } from './graph';
import { TableJob } from './table-job';
import { addVine } from './vine';

export const aggregateStage: SqlStage = {
  name: 'aggregate',
  on: 'glue',
  job: ({ store, run, hasNeptune }) => aggregateJobOf(store, run, hasNeptune),
};

/** The job that brings a run's tables up to date. Neptune's load files take far more room than the graph's Parquet. */
export async function aggregateJobOf(store: ObjectStore, run: Run, loadFiles = false): Promise<SqlJob> {
  const { base, reviews } = await readPlan(store, run.run_id);
  const job = new TableJob(run, new RunTables(run.run_id, base));
  const { previous } = job;
  for (const name of ['scores', 'mentions', 'products', 'trials', 'candidates'] as const) job.analyzed(name);

  if (previous) {
    previous.addTo(job, 'customers_table', 'previous_customers_table');
    previous.addTo(job, 'mentions', 'previous_mentions');
    job.step('changed_mentions');
    previous.addTo(job, 'scores', 'previous_scores');
    job.view(
      'replaced_scores',
      'SELECT * FROM previous_scores WHERE review_id IN (SELECT review_id FROM rewritten UNION SELECT review_id FROM scores)',
    );
  } else {
    job.empty('previous_customers_table', { customer_id: 'VARCHAR', customer_count: 'BIGINT' });
    job.alias('changed_mentions', 'mentions');
    job.empty('replaced_scores', SCORE_COLUMNS);
  }
  job.input(
    'previous_largest_products',
    previous ? [runKeys(previous.runId).table('largest_products')] : [],
    PRODUCT_COLUMNS,
  );

  for (const name of WAREHOUSE_TABLE_NAMES) job.layered(name);
  const profileSums = [
    'reviews',
    'products',
    'products_with_several_reviews',
    'rated_reviews',
    'stars',
    'bodies',
    'characters',
  ];
  job.summed('profile_sums', ['month', 'category'], profileSums);
  job.summed('topic_months', ['topic', 'month'], ['reviews', 'rated', 'stars', 'contradicting']);
  job.summed('theme_months', ['category', 'month', 'theme_id', 'sentiment'], ['reviews', 'stars', 'loss']);
  for (const name of ['profile', 'totals', 'contradictions', 'largest_products']) job.whole(name);
  await addVine(job, store, run);
  addGraph(job);
  if (loadFiles) addLoadFiles(job, run.run_id, previous === null);
  return job.build(reviews * (previous ? SCAN_SHARE : 1));
}
