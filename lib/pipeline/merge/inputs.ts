import { collectionKeys, rowKeysOf } from '../../workspace/collection';
import { readForgotten } from '../../workspace/forgotten';
import type { ObjectStore } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import { DERIVED_COLUMNS, STAGED_PRODUCT_COLUMNS, STAGED_REVIEW_COLUMNS } from '../../workspace/staged-file';
import type { JobBuilder } from '../../workspace/tables/job-builder';
import { writeTable } from '../../workspace/tables/stored-tables';
import type { Run } from '../run';

/** The run's files, the collection before it, and its settings and sources as tables. */
export async function addMergeInputs(job: JobBuilder, store: ObjectStore, run: Run): Promise<void> {
  const { run_id, files, collection, former } = run;
  const distinct = (keys: string[]): string[] => [...new Set(keys)];
  job.input('staged_reviews', distinct(files.flatMap((file) => file.review_keys)), {
    ...STAGED_REVIEW_COLUMNS,
    ...DERIVED_COLUMNS.types,
  });
  job.input(
    'staged_products',
    distinct(collection.sources.flatMap((source) => source.product_keys)),
    STAGED_PRODUCT_COLUMNS,
  );
  if (former) {
    job.input('former_rows', rowKeysOf(former.collection));
    job.input('former_verdicts', [runKeys(former.run_id).merged('verdicts')]);
    if (collection.batches.length === 1)
      job.input('former_claims', former.collection.batches.map(collectionKeys(former.collection).claims));
  }

  const keyOf = (name: string): string => {
    const key = `${runKeys(run_id).work}${name}.parquet`;
    job.input(name, [key]);
    return key;
  };
  const firstRank = collection.last_rank - files.length + 1;
  const { review, customer } = await readForgotten(store);
  await Promise.all([
    writeTable(store, keyOf('settings'), { run_id: 'VARCHAR', marketplace: 'VARCHAR' }, [
      { run_id, marketplace: run.settings.marketplace ?? null },
    ]),
    writeTable(
      store,
      keyOf('sources'),
      { source_rank: 'BIGINT', name: 'VARCHAR' },
      collection.sources.map(({ rank, name }) => ({ source_rank: rank, name })),
    ),
    writeTable(
      store,
      keyOf('given'),
      { source_rank: 'BIGINT', source_id: 'VARCHAR', fallback_category: 'VARCHAR' },
      files.map(({ id, fallback_category }, i) => ({ source_rank: firstRank + i, source_id: id, fallback_category })),
    ),
    collection.forgotten > 0 &&
      writeTable(store, keyOf('forgotten'), { kind: 'VARCHAR', digest: 'VARCHAR' }, [
        ...review.map((digest) => ({ kind: 'review', digest })),
        ...customer.map((digest) => ({ kind: 'customer', digest })),
      ]),
  ]);
}
