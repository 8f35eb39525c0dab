import { Product } from '../../analysis/products/product';
import type { ProductReview } from '../../reviews/review';
import type { Advance, ObjectStore } from '../../workspace/ports';
import { scanReviews } from '../../workspace/tables/review-scan';

/** Each model reads a whole batch in its turn, so that it does not have to share the processor's caches. */
const BATCH_REVIEWS = 6000;

/** Hands over a shard's products in batches, in order of id. Reviews that name no product come last, as if they were one. */
export async function scanProducts(
  store: ObjectStore,
  prefix: string,
  advance: Advance,
  take: (products: Product[]) => void,
): Promise<void> {
  const sql = 'FROM stored ORDER BY product_id, review_date NULLS LAST, review_id';
  let batch: ProductReview[][] = [];
  let reviews = 0;
  const flush = (): void => {
    take(batch.map((ofProduct) => new Product(ofProduct)));
    advance(reviews);
    [batch, reviews] = [[], 0];
  };
  await scanReviews(store, prefix, sql, (rows) => {
    for (const row of rows) {
      const isSameProduct = row.product_id === batch.at(-1)?.[0].product_id;
      if (reviews >= BATCH_REVIEWS && !(isSameProduct && row.product_id !== null)) flush();
      if (isSameProduct && batch.length > 0) batch[batch.length - 1].push(row);
      else batch.push([row]);
      reviews++;
    }
  });
  flush();
}
