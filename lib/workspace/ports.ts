import type { Encoders } from '../analysis/encoder/encoder';

export interface StoredObject {
  key: string;
  size: number;
}

/** The workspace: a folder on a laptop, a bucket on AWS. Keys use `/`. An object appears whole or not at all. */
export interface ObjectStore {
  /** Where a person finds the key: a path or an `s3://` address. */
  locate(key: string): string;
  /** Null when there is no such object. */
  read(key: string): Promise<Buffer | null>;
  /** The bytes from `start` up to, but without, `end`. */
  readRange(key: string, start: number, end: number): Promise<Buffer>;
  write(key: string, content: Uint8Array | string): Promise<void>;
  /** Changes with the object. Null when there is none. */
  versionOf(key: string): Promise<string | null>;
  /** Writes a small object that others may be writing too. False if it has changed since it had this version. */
  replace(key: string, version: string | null, content: string): Promise<boolean>;
  /** Every object under a prefix that ends in `/`, sorted by key. */
  list(prefix: string): Promise<StoredObject[]>;
  /** Removes one object, or all under a prefix that ends in `/`. */
  remove(keyOrPrefix: string): Promise<void>;
  /** Lends the objects as local files, which must not be changed, until `use` settles. */
  withFiles<Result>(keys: string[], use: (paths: string[]) => Promise<Result>): Promise<Result>;
  /** Stores the file that `produce` writes at the path it is given. */
  writeFile(key: string, produce: (path: string) => Promise<void>): Promise<void>;
  /** The rows of Parquet files, counted without fetching them. Null where the store is not allowed to. */
  countRows?(keys: string[]): Promise<number | null>;
}

/** Tells how much more of a stage's work is done, in the stage's own unit (bytes, rows or models). */
export type Advance = (amount: number) => void;

/** A query, as a rule from `glue-jobs/sql/`. Later steps can select from it by its name. */
export interface SqlStep {
  name: string;
  sql: string;
  /** Whether to compute it once and keep it. Otherwise it is a view, computed by each step that reads it. */
  keep?: boolean;
  /**
   * Where its rows go, replacing what is there: as Parquet, or as RFC 4180 with a header. With `partitionBy`, in
   * `column=value/` folders. What is `readOnce` is not worth compressing on a local disk.
   */
  output?: { prefix: string; partitionBy?: string; format?: 'parquet' | 'csv'; readOnce?: boolean };
}

/** Work that needs a shuffle. It holds no value of a user's: settings reach the SQL as a table of one row. */
export interface SqlJob {
  /** Table name to Parquet keys. A key that ends in `/` stands for all the Parquet under it. */
  inputs: Record<string, string[]>;
  steps: SqlStep[];
  /** About how many reviews' worth of work it is, for an engine that is sized to it. */
  rows: number;
}

/** DuckDB on a laptop, Spark on AWS. */
export interface SqlEngine {
  run(job: SqlJob, advance?: Advance): Promise<void>;
}

/** A sentence encoder. The digest is of its files, wherever they came from. */
export interface EncoderName {
  name: string;
  digest: string;
}

/** The encoders that a host can get: from the user's cache and the hub on a laptop, from what was deployed on AWS. */
export interface EncoderShelf {
  /** Gives the reason, with the remedy, where it is not to be had. */
  obtain(name: string): Promise<EncoderName | { reason: string }>;
  /** Nothing is loaded until something is to be encoded. */
  open(encoder: EncoderName): Encoders;
}
