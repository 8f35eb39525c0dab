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
export async function scanReviews<More = unknown>(
  store: ObjectStore,
  prefix: string,
  sql: string,
  take: (reviews: (ProductReview & More)[]) => unknown,
  more: Partial<Record<keyof More, keyof ValueOfType>> = {},
): Promise<void> {
  const types = {
    ...Object.fromEntries(ANALYZED_COLUMNS.map((column) => [column, REVIEW_COLUMN_TYPES[column]])),
    ...more,
  };
  const rowsIn = rowReader<ProductReview & More>(types as Record<string, keyof ValueOfType>);
  // On the one thread that this database has, rows are numbered and joined in the order that they come.
  const batches = `
    SELECT string_agg(concat(${Object.keys(types)
      .map((column) => `${column}, chr(0)`)
      .join(', ')}), '')
    FROM (SELECT *, row_number() OVER () // ${BATCH_ROWS} AS batch FROM (${sql}))
    GROUP BY batch ORDER BY batch`;
  await streamQuery(store, [prefix], { sql: batches }, async (chunk) => {
    const texts = chunk.getColumnVector(0);
    for (let i = 0; i < chunk.rowCount; i++) await take(rowsIn(texts.getItem(i) as string));
  });
}

const FROM_TEXT: { [Type in keyof ValueOfType]: (text: string) => ValueOfType[Type] } = {
  VARCHAR: (text) => text,
  DATE: (text) => text,
  INTEGER: Number,
  DOUBLE: Number,
  BOOLEAN: (text) => text === 'true',
};

function rowReader<Row>(types: Record<string, keyof ValueOfType>): (batch: string) => Row[] {
  const columns = Object.entries(types).map(([name, type]) => ({ name, fromText: FROM_TEXT[type] }));
  const blank: Record<string, unknown> = { ...Object.fromEntries(columns.map(({ name }) => [name, null])) };
  return (batch) => {
    const cells = batch.split(CELL_END);
    const rows: Row[] = [];
    for (let at = 0; at + 1 < cells.length; ) {
      const row = { ...blank };
      for (const { name, fromText } of columns) {
        const text = cells[at++];
        if (text !== '') row[name] = fromText(text);
      }
      rows.push(row as Row);
    }
    return rows;
  };
}
