import { REVIEW_COLUMNS } from '../reviews/columns/schema';
import type { FileReport } from '../reviews/file-reader';
import { REVIEW_COLUMN_TYPES } from '../reviews/review';
import { hashText } from '../support/hash';

/** The columns of staged reviews: a review's own, and what later stages would need a text function to work out. */
export const STAGED_REVIEW_COLUMNS = {
  ...REVIEW_COLUMN_TYPES,
  review_body_processed: 'VARCHAR',
  /** Of `product_id`, or of `review_id` without one. */
  shard_hash: 'INTEGER',
  /** With `source_row`, identifies a staged row. */
  source_id: 'VARCHAR',
  source_row: 'BIGINT',
} as const;

/** From 0 to 2^31 - 1. It picks the shard. */
export const shardHashOf = (id: string): number => hashText(id) >>> 1;

const keyOf = (columns: string[]): string => `(md5_number(concat(${columns.join(', chr(0), ')})) >> 65)::BIGINT`;

const VERSION_COLUMNS = [
  'review_id',
  'product_id',
  'customer_id',
  'star_rating',
  'review_date',
  'review_headline',
  'review_body',
];
const COPY_COLUMNS = REVIEW_COLUMNS.filter((column) => !VERSION_COLUMNS.includes(column));

/** More columns, which DuckDB works out as it writes. Rows with one `version_key` differ at most in votes, titles and the like. */
export const DERIVED_COLUMNS = {
  types: { body_length: 'INTEGER', version_key: 'BIGINT', row_key: 'BIGINT' },
  sql: `length(review_body)::INTEGER AS body_length, ${keyOf(VERSION_COLUMNS)} AS version_key, ${keyOf(['version_key', ...COPY_COLUMNS])} AS row_key`,
} as const;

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
  /** A digest of its name and bytes alone. Missing where the reader was older than that. */
  content?: string;
  /** Keys of Parquet files. A metadata file has only products, and its `read` is 0. */
  review_keys: string[];
  product_keys: string[];
  rejects_key: string | null;
}

export const stagedPrefix = (id: string): string => `staged/${id}/`;

export const manifestKey = (id: string): string => `${stagedPrefix(id)}manifest.json`;

export function stagedRows(files: StagedFile[]): number {
  return files.reduce((total, file) => total + file.read - file.rejected, 0);
}
