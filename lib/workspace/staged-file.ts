import type { FileReport } from '../reviews/file-reader';
import { REVIEW_COLUMN_TYPES } from '../reviews/review';

/** The columns of staged reviews: a review's own, and what later stages would need a text function to work out. */
export const STAGED_REVIEW_COLUMNS = {
  ...REVIEW_COLUMN_TYPES,
  review_body_processed: 'VARCHAR',
  /** From 0 to 2^31 - 1: a hash of `product_id`, or of `review_id` without one. It picks the shard. */
  shard_hash: 'INTEGER',
  /** With `source_row`, identifies a staged row. */
  source_id: 'VARCHAR',
  source_row: 'BIGINT',
} as const;

/** One more column, which DuckDB works out as it writes. Rows equal in it and in `review_id` are repeats. */
export const CONTENT_HASH = `
  (md5_number(concat(
    product_id, chr(0), customer_id, chr(0), star_rating, chr(0), review_date, chr(0), review_headline, chr(0), review_body
  )) >> 65)::BIGINT AS content_hash`;

/** The columns of staged product metadata. It fills in what the reviews of that product or parent lack. */
export const STAGED_PRODUCT_COLUMNS = {
  product_id: 'VARCHAR',
  product_title: 'VARCHAR',
  product_category: 'VARCHAR',
} as const;

/** `staged/<id>/manifest.json`, written after everything that it names. */
export interface StagedFile extends FileReport {
  /** A digest of the file's content and of all else that decides how it is read. */
  id: string;
  /** Keys of Parquet files. A metadata file has only products, and its `read` is 0. */
  review_keys: string[];
  product_keys: string[];
  rejects_key: string | null;
}
