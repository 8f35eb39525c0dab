import { InputError } from '../../support/errors';
import { sum, sumBy } from '../../support/numbers';
import type { ObjectStore } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import { stagedRows } from '../../workspace/staged-file';
import type { CollectionCounts, RowCounts } from '../../workspace/summary';
import { readTable, writeTable } from '../../workspace/tables/stored-tables';
import type { Run } from '../run';

type MergeCounts = Record<'staged' | 'offered' | 'kept' | 'filtered' | 'added' | 'edited' | 'removed', number>;

/** The reviews of each category, or of none, once a run's files are merged. */
export async function categorySizes(store: ObjectStore, runId: string): Promise<Map<string | null, number>> {
  const rows = await readTable<{ category: string | null; reviews: number }>(store, [
    runKeys(runId).merged('category_counts'),
  ]);
  return new Map(rows.map(({ category, reviews }) => [category, reviews]));
}

/** What became of every row read, and of the collection. Throws if any row is unaccounted for. */
export async function countsOf(
  store: ObjectStore,
  run: Run,
): Promise<{ rows: RowCounts; collection: CollectionCounts }> {
  const [counts] = await readTable<MergeCounts>(store, [runKeys(run.run_id).merged('counts')]);
  const { staged, offered, kept, filtered, added, edited, removed } = counts;
  if (staged !== stagedRows(run.files))
    throw new Error(`${stagedRows(run.files)} rows were staged, but merge saw ${staged}.`);
  const rejected = sumBy(run.files, (file) => file.rejected);
  const forgotten = staged - offered;
  const reviews = sum([...(await categorySizes(store, run.run_id)).values()]);
  return {
    rows: {
      read: staged + rejected,
      kept,
      duplicates: offered - kept - filtered,
      filtered: filtered + forgotten,
      rejected,
    },
    // Taking a file out can bring back an earlier text, which no file of this run gave.
    collection: { reviews, added, edited, unchanged: Math.max(0, kept - added - edited), removed },
  };
}

/** Throws, with the cause, for a collection that has no reviews. */
export function refuseEmpty(run: Run, { rows, collection }: Awaited<ReturnType<typeof countsOf>>): void {
  const { marketplace } = run.settings;
  if (collection.reviews > 0) return;
  if (marketplace && (!run.erases || rows.filtered > 0))
    throw new InputError(`No review is of the marketplace "${marketplace}". Name another, or none.`);
  throw new InputError(
    'No review would be left, since all are forgotten or taken out. To keep none, delete the workspace.',
  );
}

/** `tables/row_counts/`, for Athena: what became of the files' rows. */
export function storeRowCounts(store: ObjectStore, runId: string, rows: RowCounts): Promise<void> {
  const fates = Object.entries({ kept: rows.kept, duplicate: rows.duplicates, filtered: rows.filtered });
  return writeTable(
    store,
    `${runKeys(runId).table('row_counts')}0.parquet`,
    { fate: 'VARCHAR', reviews: 'BIGINT' },
    fates.flatMap(([fate, reviews]) => (reviews > 0 ? { fate, reviews } : [])),
  );
}
