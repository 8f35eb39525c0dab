import type { ObjectStore, SqlJob } from '../workspace/ports';
import { runKeys, stagedRows } from '../workspace/run';
import { STAGED_PRODUCT_COLUMNS } from '../workspace/staged-file';
import type { RowCounts } from '../workspace/summary';
import { readTable, writeTable } from '../workspace/tables/stored-tables';
import type { Run } from './run';
import type { SqlStage } from './stage';

export const prepareStage: SqlStage = { name: 'prepare', on: 'glue', job: ({ store, run }) => prepareJob(store, run) };

/** The job that drops repeats, filters, joins product metadata, and writes the reviews by month and by shard. */
export async function prepareJob(store: ObjectStore, run: Run): Promise<SqlJob> {
  const keys = runKeys(run.run_id);
  const [settings, sources, noProducts] = ['settings', 'sources', 'no-products'].map(
    (name) => `${keys.work}${name}.parquet`,
  );
  await writeTable(store, settings, { marketplace: 'VARCHAR', shards: 'INTEGER' }, (add) =>
    add({ marketplace: run.settings.marketplace ?? null, shards: run.shards }),
  );
  await writeTable(store, sources, { source_id: 'VARCHAR', fallback_category: 'VARCHAR' }, (add) => {
    for (const { id, fallback_category } of run.files) add({ source_id: id, fallback_category });
  });
  // Gives the table its columns in a run without metadata files.
  await writeTable(store, noProducts, STAGED_PRODUCT_COLUMNS, () => {});

  return {
    inputs: {
      settings: [settings],
      sources: [sources],
      staged_reviews: run.files.flatMap((file) => file.review_keys),
      staged_products: [noProducts, ...run.files.flatMap((file) => file.product_keys)],
    },
    steps: [
      { name: 'repeats', keep: true },
      { name: 'product_details', keep: true },
      { name: 'marked_reviews' },
      { name: 'category_spellings', keep: true },
      { name: 'kept_reviews' },
      { name: 'row_counts', output: { prefix: keys.table('row_counts') } },
      { name: 'reviews_by_month', output: { prefix: keys.reviews, partitionBy: 'month' } },
      { name: 'reviews_by_shard', output: { prefix: keys.shards, partitionBy: 'shard', readOnce: true } },
    ],
  };
}

/** What became of every row read. Throws if any is unaccounted for. */
export async function rowCountsOf(store: ObjectStore, run: Run): Promise<RowCounts> {
  const fates = await readTable<{ fate: string; reviews: number }>(store, [runKeys(run.run_id).table('row_counts')]);
  const [kept, duplicates, filtered] = ['kept', 'duplicate', 'filtered'].map(
    (name) => fates.find(({ fate }) => fate === name)?.reviews ?? 0,
  );
  const staged = stagedRows(run.files);
  if (kept + duplicates + filtered !== staged) {
    throw new Error(`${staged} rows were staged, but prepare accounts for ${kept + duplicates + filtered}.`);
  }
  const rejected = run.files.reduce((total, file) => total + file.rejected, 0);
  return { read: staged + rejected, kept, duplicates, filtered, rejected };
}
