import { addReviews } from '../../workspace/collection';
import type { ObjectStore, SqlJob } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import { readRunRecord } from '../../workspace/run-record';
import { RunTables } from '../../workspace/run-tables';
import { JobBuilder } from '../../workspace/tables/job-builder';
import type { TableJob } from './table-job';

const LOAD_FILES = ['customers', 'reviews', 'products', 'categories', 'facts', 'predicted'];

/** Holds the load files and nothing else, since Neptune loads all that is under a prefix. */
export const loadFilesPrefix = (runId: string): string => `${runKeys(runId).root}neptune/`;

export const stalePrefix = (runId: string): string => `${runKeys(runId).work}neptune-stale/`;

/** The part of the aggregate job that stores the graph for look-ups. Only a base links products: each link can move all. */
export function addGraph(job: TableJob): void {
  job.layered('graph_products', { bucketBy: 'product_id', keep: true });
  job.layered('graph_customers', { bucketBy: 'customer_id' });
  job.layered('graph_predictions', { bucketBy: 'product_id', keep: true });
  job.whole('graph_disputed');
  if (job.previous) return;
  job.step('graph_nodes', { keep: true });
  job.step('graph_histories', { keep: true });
  job.step('graph_by_reviewers');
  job.step('graph_keywords', { keep: true });
  job.step('graph_by_words');
  job.step('graph_direct', { keep: true });
  job.step('graph_links', { keep: true });
  job.step('graph_similar');
  job.inBuckets('graph_similar', 'product_id');
}

/** Of the new reviews and the changed products which, for a whole graph, are all of them. */
export function addLoadFiles(job: JobBuilder, runId: string, isWhole: boolean): void {
  if (!isWhole) job.step('neptune_stale', { output: { prefix: stalePrefix(runId) } });
  for (const name of isWhole ? [...LOAD_FILES, 'similar'] : LOAD_FILES) {
    job.step(`neptune_${name}`, { output: { prefix: `${loadFilesPrefix(runId)}${name}/`, format: 'csv' } });
  }
}

/** Writes the load files of a finished run's whole graph. */
export async function loadFilesJob(store: ObjectStore, runId: string): Promise<SqlJob> {
  const { collection } = await readRunRecord(store, runId);
  const tables = await RunTables.open(store, runId);
  const job = new JobBuilder();
  if (collection) addReviews(job, { run_id: runId, collection });
  else job.input('reviews', [runKeys(runId).reviews]);
  job.alias('new_reviews', 'reviews');
  for (const name of ['scores', 'graph_products', 'graph_predictions'] as const) tables.addTo(job, name, name);
  job.input('graph_similar', [tables.basePrefix('graph_similar')]);
  addLoadFiles(job, runId, true);
  return job.build(tables.base.reviews);
}
