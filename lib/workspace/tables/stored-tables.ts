import type { DuckDBDataChunk, DuckDBValue } from '@duckdb/node-api';
import type { ObjectStore } from '../ports';
import { fileList, PARQUET_FILES, withSharedDatabase } from './database';
import { type CellValue, EncodedRows } from './encoded-rows';
import { type ColumnTypes, writeParquet } from './parquet-writer';

/** Keys as they are, and for each prefix (ending in `/`) the Parquet files under it. */
export async function parquetKeys(store: ObjectStore, keysOrPrefixes: string[]): Promise<string[]> {
  const keys: string[] = [];
  for (const key of keysOrPrefixes) {
    if (!key.endsWith('/')) keys.push(key);
    else for (const object of await store.list(key)) if (object.key.endsWith('.parquet')) keys.push(object.key);
  }
  return keys;
}

/** A query of the program's own on a table named `stored`. Values go in `parameters`, never in the text. */
export interface Query {
  sql: string;
  parameters?: Record<string, DuckDBValue>;
}

/** Hands the result of a query over stored Parquet to `take`, a chunk at a time. */
export async function streamQuery(
  store: ObjectStore,
  keysOrPrefixes: string[],
  { sql, parameters }: Query,
  take: (chunk: DuckDBDataChunk) => void | Promise<void>,
): Promise<void> {
  const keys = await parquetKeys(store, keysOrPrefixes);
  if (keys.length === 0) return;
  const query = `WITH stored AS (FROM ${PARQUET_FILES}) ${sql}`;
  await store.withFiles(keys, (paths) =>
    withSharedDatabase(async (connection) => {
      for await (const chunk of await connection.stream(query, { ...parameters, files: fileList(paths) })) {
        await take(chunk);
      }
    }),
  );
}

/** Hands the rows of a query over stored Parquet to `take`, in order and a batch at a time. Dates come as text. */
export function scanTable<Row>(
  store: ObjectStore,
  keysOrPrefixes: string[],
  { sql, parameters }: Query,
  take: (rows: Row[]) => void | Promise<void>,
): Promise<void> {
  // Every value that crosses from DuckDB costs a native call, so a row crosses as one JSON string.
  const asJson = `SELECT to_json(found)::VARCHAR FROM (${sql}) AS found`;
  return streamQuery(store, keysOrPrefixes, { sql: asJson, parameters }, (chunk) =>
    take(chunk.getColumnValues(0).map((row) => JSON.parse(row as string))),
  );
}

/** For results that are small, or bounded like the sample. */
export async function readTable<Row>(
  store: ObjectStore,
  keysOrPrefixes: string[],
  query: Query = { sql: 'FROM stored' },
): Promise<Row[]> {
  const all: Row[] = [];
  await scanTable<Row>(store, keysOrPrefixes, query, (rows) => {
    all.push(...rows);
  });
  return all;
}

/** Stores the result of a query over stored Parquet as one Parquet file. */
export async function copyTable(store: ObjectStore, from: string[], query: Query, key: string): Promise<void> {
  const copy = `COPY (WITH stored AS (FROM ${PARQUET_FILES}) ${query.sql}) TO $path (FORMAT parquet)`;
  await store.withFiles(await parquetKeys(store, from), (paths) =>
    store.writeFile(key, (path) =>
      withSharedDatabase(async (connection) => {
        await connection.run(copy, { ...query.parameters, files: fileList(paths), path });
      }),
    ),
  );
}

/** Stores the rows that `fill` adds as one Parquet file, also when there are none. */
export async function writeTable<Column extends string>(
  store: ObjectStore,
  key: string,
  columns: Record<Column, ColumnTypes[string]>,
  fill: (add: (row: Record<Column, CellValue>) => void) => void | Promise<void>,
): Promise<void> {
  const names = Object.keys(columns) as Column[];
  const rows = new EncodedRows();
  await fill((row) => {
    rows.add(names.map((name) => row[name]));
  });
  await store.writeFile(key, (path) => writeParquet(path, columns, rows));
}
