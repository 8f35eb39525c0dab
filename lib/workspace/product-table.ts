import type { MonthOfRatings } from '../analysis/products/timeline';
import type { ProductTopic, Remarks } from '../analysis/topics/explanations';
import { groupBy } from '../support/collections';
import { hashText } from '../support/hash';
import type { ObjectStore } from './ports';
import { type RunRecord, runKeys } from './run';
import { readTable } from './tables/stored-tables';

export interface ProductDigest extends Remarks {
  product_id: string;
  product_title: string | null;
  product_category: string | null;
  reviews: number;
  mean_stars: number | null;
  /** The months that have reviews, in order. */
  timeline: MonthOfRatings[];
  /** The commonest main topics of its reviews. */
  topics: ProductTopic[];
}

/** `tables/products/`: a row for every product. The last four columns hold JSON. */
export const PRODUCT_COLUMNS = {
  product_id: 'VARCHAR',
  product_title: 'VARCHAR',
  product_category: 'VARCHAR',
  reviews: 'INTEGER',
  mean_stars: 'DOUBLE',
  timeline: 'VARCHAR',
  topics: 'VARCHAR',
  complaints: 'VARCHAR',
  praises: 'VARCHAR',
} as const;

type JsonColumn = 'timeline' | 'topics' | 'complaints' | 'praises';
type ProductRow = Omit<ProductDigest, JsonColumn> & Record<JsonColumn, string>;
type ShardedRun = Pick<RunRecord, 'run_id' | 'shards'>;

export const productTableKey = (runId: string, shard: number): string =>
  `${runKeys(runId).table('products')}${shard}.parquet`;

export function productRow(digest: ProductDigest): ProductRow {
  return {
    ...digest,
    timeline: JSON.stringify(digest.timeline),
    topics: JSON.stringify(digest.topics),
    complaints: JSON.stringify(digest.complaints),
    praises: JSON.stringify(digest.praises),
  };
}

function digestOfRow(row: ProductRow): ProductDigest {
  return {
    ...row,
    timeline: JSON.parse(row.timeline),
    topics: JSON.parse(row.topics),
    complaints: JSON.parse(row.complaints),
    praises: JSON.parse(row.praises),
  };
}

/** Those of the products that the run has, in the order asked for. Only their own shards' files are read. */
export async function readProductDigests(store: ObjectStore, run: ShardedRun, ids: string[]): Promise<ProductDigest[]> {
  const sql = `FROM stored WHERE product_id IN (SELECT unnest(from_json($ids, '["VARCHAR"]')))`;
  const found = new Map<string, ProductDigest>();
  for (const [shard, ofShard] of groupBy(ids, (id) => (hashText(id) >>> 1) % run.shards)) {
    const query = { sql, parameters: { ids: JSON.stringify(ofShard) } };
    for (const row of await readTable<ProductRow>(store, [productTableKey(run.run_id, shard)], query)) {
      found.set(row.product_id, digestOfRow(row));
    }
  }
  return ids.flatMap((id) => found.get(id) ?? []);
}

/** Null when the run has no such product. */
export async function readProductDigest(
  store: ObjectStore,
  run: ShardedRun,
  id: string,
): Promise<ProductDigest | null> {
  return (await readProductDigests(store, run, [id]))[0] ?? null;
}
