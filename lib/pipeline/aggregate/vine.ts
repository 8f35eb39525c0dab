import {
  type CategoryCounts,
  type ProductCounts,
  type VineBias,
  type VineThresholds,
  vineBias,
} from '../../analysis/vine/vine-bias';
import type { ObjectStore, SqlJob } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import { readTable, writeTable } from '../../workspace/tables/stored-tables';
import type { Run } from '../run';
import { loadRun } from '../run';

/** The part of the aggregate job that counts Vine and other reviews. */
export async function vineJob(store: ObjectStore, run: Run): Promise<SqlJob> {
  const keys = runKeys(run.run_id);
  const thresholds = `${keys.work}vine-thresholds.parquet`;
  await writeTable(store, thresholds, { min_votes: 'BIGINT', min_helpful_share: 'DOUBLE' }, (add) =>
    add(thresholdsOf(run)),
  );
  return {
    inputs: { reviews: [keys.reviews], vine_thresholds: [thresholds] },
    steps: [
      { name: 'vine_reviews' },
      ...['vine_by_category', 'vine_by_product'].map((name) => ({ name, output: { prefix: keys.table(name) } })),
    ],
  };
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
