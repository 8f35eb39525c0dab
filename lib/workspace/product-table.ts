import type { MonthOfRatings } from '../analysis/products/timeline';
import type { CategoryCounts } from '../analysis/remarks/peers';
import { withPeers } from '../analysis/remarks/peers';
import type { Remarks } from '../analysis/remarks/remark';
import type { ProductTopic } from '../analysis/topics/explanations';
import type { ObjectStore } from './ports';
import { runKeys } from './run';
import type { RunTables } from './run-tables';
import { shardHashOf } from './staged-file';
import { readTable } from './tables/stored-tables';

export interface ProductDigest extends Remarks {
  product_id: string;
  product_title: string | null;
  product_category: string | null;
  reviews: number;
  /** A run of format 1 has none. */
  rated_reviews?: number;
  mean_stars: number | null;
  /** The months that have reviews, in order. */
  timeline: MonthOfRatings[];
  /** The commonest main topics of its reviews. */
  topics: ProductTopic[];
}

/** `tables/products/`: a row for every product. The timeline, topics, complaints and praises are JSON. */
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
  rated_reviews: 'INTEGER',
} as const;

type JsonColumn = 'timeline' | 'topics' | 'complaints' | 'praises';
type ProductRow = Omit<ProductDigest, JsonColumn> & Record<JsonColumn, string>;

export function productRow(digest: Required<ProductDigest>): Required<ProductRow> {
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

/** The most reviewed products, most first. */
export async function readLargestProducts(store: ObjectStore, runId: string): Promise<ProductDigest[]> {
  const query = { sql: 'FROM stored ORDER BY reviews DESC, product_id' };
  return (await readTable<ProductRow>(store, [runKeys(runId).table('largest_products')], query)).map(digestOfRow);
}

/** Null when the run has no such product. Of the base, only the product's own shard is read. */
export async function readProductDigest(
  store: ObjectStore,
  tables: RunTables,
  id: string,
): Promise<ProductDigest | null> {
  const table = tables.of('products', [`${shardHashOf(id) % tables.base.shards}.parquet`]);
  const [row] = await readTable<ProductRow>(store, table, {
    sql: 'FROM stored WHERE product_id = $id',
    parameters: { id },
  });
  return row ? digestOfRow(row) : null;
}

/** With the rates at which the other products of its category hear the same. */
export function besidePeers(
  digest: ProductDigest,
  countsOf: (category: string | null) => CategoryCounts,
): ProductDigest {
  return withPeers(digest, digest.rated_reviews ?? digest.reviews, countsOf(digest.product_category));
}
