import { createHash } from 'node:crypto';

/** Keeps what a look-up downloads to a few megabytes. */
const REVIEWS_PER_BUCKET = 100_000;

/** How many hexadecimal digits name a bucket: none for a small run, three (4,096 buckets) for 150 million reviews. */
export function bucketDigits(reviews: number): number {
  let digits = 0;
  while (reviews > REVIEWS_PER_BUCKET * 16 ** digits) digits++;
  return digits;
}

/** As glue-jobs/sql/graph_products.sql computes it. MD5 is the one hash that Spark, DuckDB and Node share. */
export function bucketOf(id: string, digits: number): string {
  return `x${createHash('md5').update(id).digest('hex').slice(0, digits)}`;
}
