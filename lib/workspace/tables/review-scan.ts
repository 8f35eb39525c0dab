import type { ProductReview } from '../../analysis/products/product';
import type { ObjectStore } from '../ports';
import { streamQuery } from './stored-tables';

/** In the order that `reviewsIn` reads them. */
const COLUMNS = [
  'customer_id',
  'review_id',
  'product_id',
  'product_parent',
  'product_title',
  'product_category',
  'star_rating',
  'review_headline',
  'review_body',
  'review_date',
];

/** The reader leaves this character in no value, and no value empty. */
const CELL_END = '\0';
const BATCH_ROWS = 128;

/**
 * Hands the reviews that a query on `stored` selects to `take`, in order and a batch at a time. A batch crosses from
 * DuckDB as one string, which takes a third of the time of `scanTable`. DuckDB holds the whole result meanwhile.
 */
export async function scanReviews(
  store: ObjectStore,
  prefix: string,
  sql: string,
  take: (reviews: ProductReview[]) => void,
): Promise<void> {
  // On the one thread that this database has, rows are numbered and joined in the order that they come.
  const batches = `
    SELECT string_agg(concat(${COLUMNS.map((column) => `${column}, chr(0)`).join(', ')}), '')
    FROM (SELECT *, row_number() OVER () // ${BATCH_ROWS} AS batch FROM (${sql}))
    GROUP BY batch ORDER BY batch`;
  await streamQuery(store, [prefix], { sql: batches }, (chunk) => {
    const texts = chunk.getColumnVector(0);
    for (let i = 0; i < chunk.rowCount; i++) take(reviewsIn(texts.getItem(i) as string));
  });
}

function reviewsIn(batch: string): ProductReview[] {
  const cells = batch.split(CELL_END);
  const reviews: ProductReview[] = [];
  for (let at = 0; at + 1 < cells.length; at += COLUMNS.length) {
    reviews.push({
      customer_id: cells[at] || null,
      review_id: cells[at + 1],
      product_id: cells[at + 2] || null,
      product_parent: cells[at + 3] || null,
      product_title: cells[at + 4] || null,
      product_category: cells[at + 5] || null,
      star_rating: Number(cells[at + 6]) || null,
      review_headline: cells[at + 7] || null,
      review_body: cells[at + 8] || null,
      review_date: cells[at + 9] || null,
    });
  }
  return reviews;
}
