import {
  type CategoryCounts,
  type ProductCounts,
  type VineBias,
  type VineThresholds,
  vineBias,
} from '../../analysis/vine/vine-bias';
import type { ObjectStore } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import { readTable, writeTable } from '../../workspace/tables/stored-tables';
import type { Run } from '../run';
import { loadRun } from '../run';
import type { TableJob } from './table-job';

/** The part of the aggregate job that counts Vine and other reviews. */
export async function addVine(job: TableJob, store: ObjectStore, run: Run): Promise<void> {
  const thresholds = `${runKeys(run.run_id).work}vine-thresholds.parquet`;
  await writeTable(store, thresholds, { min_votes: 'BIGINT', min_helpful_share: 'DOUBLE' }, [thresholdsOf(run)]);
  job.input('vine_thresholds', [thresholds]);
  job.step('vine_reviews');
  job.summed('vine_by_category', ['category', 'vine'], ['reviews', 'five_star']);
  job.summed(
    'vine_by_product',
    ['category', 'vine_reviews', 'vine_five_star', 'other_reviews', 'other_five_star'],
    ['products'],
  );
}

/** From the tables that the run's aggregate job wrote. */
export async function readVineBias(store: ObjectStore, runId: string): Promise<VineBias> {
  const { table } = runKeys(runId);
  // In a fixed order, so that sums round alike whichever engine wrote the rows.
  const sorted = { sql: 'FROM stored ORDER BY ALL' };
  return vineBias(
    thresholdsOf(await loadRun(store, runId)),
    await readTable<CategoryCounts>(store, [table('vine_by_category')], sorted),
    await readTable<ProductCounts>(store, [table('vine_by_product')], sorted),
  );
}

function thresholdsOf({ settings }: Run): VineThresholds {
  return { min_votes: settings.vineMinVotes, min_helpful_share: settings.vineMinHelpfulShare };
}
