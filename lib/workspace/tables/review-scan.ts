import type { ValueOfType } from '../../reviews/columns/schema';
import type { ProductReview } from '../../reviews/review';
import { ANALYZED_COLUMNS, REVIEW_COLUMN_TYPES } from '../../reviews/review';
import type { ObjectStore } from '../ports';
import { streamQuery } from './stored-tables';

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
    SELECT string_agg(concat(${ANALYZED_COLUMNS.map((column) => `${column}, chr(0)`).join(', ')}), '')
    FROM (SELECT *, row_number() OVER () // ${BATCH_ROWS} AS batch FROM (${sql}))
    GROUP BY batch ORDER BY batch`;
  await streamQuery(store, [prefix], { sql: batches }, (chunk) => {
    const texts = chunk.getColumnVector(0);
    for (let i = 0; i < chunk.rowCount; i++) take(reviewsIn(texts.getItem(i) as string));
  });
}

const FROM_TEXT: { [Type in keyof ValueOfType]: (text: string) => ValueOfType[Type] } = {
  VARCHAR: (text) => text,
  DATE: (text) => text,
  INTEGER: Number,
  DOUBLE: Number,
  BOOLEAN: (text) => text === 'true',
};
const CELLS = ANALYZED_COLUMNS.map((column) => ({ column, fromText: FROM_TEXT[REVIEW_COLUMN_TYPES[column]] }));
const BLANK: Record<string, unknown> = { ...Object.fromEntries(ANALYZED_COLUMNS.map((column) => [column, null])) };

function reviewsIn(batch: string): ProductReview[] {
  const cells = batch.split(CELL_END);
  const reviews: ProductReview[] = [];
  for (let at = 0; at + 1 < cells.length; ) {
    const review = { ...BLANK };
    for (const { column, fromText } of CELLS) {
      const text = cells[at++];
      if (text !== '') review[column] = fromText(text);
    }
    reviews.push(review as ProductReview);
  }
  return reviews;
}
