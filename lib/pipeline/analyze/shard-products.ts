import { decodeNote } from '../../analysis/products/notes';
import { Product } from '../../analysis/products/product';
import type { ProductReview } from '../../reviews/review';
import type { Advance, ObjectStore } from '../../workspace/ports';
import { scanReviews } from '../../workspace/tables/review-scan';

/** Each model reads a whole batch in its turn, so that it does not have to share the processor's caches. */
const BATCH_REVIEWS = 6000;

/** What a shard says of a review beside its columns. */
interface Marks {
  version_key: string;
  note: string | null;
  /** Whether its text is new to the collection. It is told only to a run that trains. */
  is_new: boolean;
}

export interface ShardProduct extends Product {
  readonly reviews: readonly (ProductReview & Marks)[];
}

/** Hands over a shard's products in batches, in order of id. A review that names no product stands as one by itself. */
export async function scanProducts(
  store: ObjectStore,
  prefix: string,
  advance: Advance,
  take: (products: ShardProduct[]) => void,
): Promise<void> {
  const sql = 'FROM stored ORDER BY product_id, review_date NULLS LAST, review_id';
  let batch: (ProductReview & Marks)[][] = [];
  let reviews = 0;
  const flush = (): void => {
    take(
      batch.map(
        (rows) =>
          new Product(
            rows,
            rows.map(({ note }) => (note === null ? null : decodeNote(note))),
          ) as ShardProduct,
      ),
    );
    advance(reviews);
    [batch, reviews] = [[], 0];
  };
  const gather = (rows: (ProductReview & Marks)[]): void => {
    for (const row of rows) {
      if (row.product_id !== null && row.product_id === batch.at(-1)?.[0].product_id) batch[batch.length - 1].push(row);
      else {
        if (reviews >= BATCH_REVIEWS) flush();
        batch.push([row]);
      }
      reviews++;
    }
  };
  await scanReviews<Marks>(store, prefix, sql, gather, { version_key: 'VARCHAR', note: 'VARCHAR', is_new: 'BOOLEAN' });
  flush();
}
