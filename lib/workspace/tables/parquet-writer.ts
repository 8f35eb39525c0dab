import { open, rm } from 'node:fs/promises';
import { structValue } from '@duckdb/node-api';
import { fileList, withSharedDatabase } from './database';
import { type EncodedRows, QUOTE } from './encoded-rows';

export type ColumnTypes = Record<string, 'VARCHAR' | 'INTEGER' | 'BIGINT' | 'DOUBLE' | 'BOOLEAN' | 'DATE'>;

/** Writes rows, whose values are in the order of `columns`, as Snappy Parquet. `select` is SQL of the program's own. */
export async function writeParquet(path: string, columns: ColumnTypes, rows: EncodedRows, select = '*'): Promise<void> {
  const draft = `${path}.rows`;
  const longestLine = Math.max(2 ** 20, rows.longest + 1);
  try {
    await writeAtOnce(draft, rows.view());
    await withSharedDatabase((connection) =>
      connection.run(
        `COPY (
          SELECT ${select}
          FROM read_csv($files, columns = $columns, quote = $quote, escape = $quote, delim = ',', new_line = '\\n',
            header = false, auto_detect = false, allow_quoted_nulls = false, hive_partitioning = false,
            compression = 'none', parallel = false, max_line_size = $longestLine, buffer_size = 4 * $longestLine)
        ) TO $path (FORMAT parquet, COMPRESSION snappy)`,
        { files: fileList([draft]), columns: structValue(columns), quote: QUOTE, longestLine, path },
      ),
    );
  } finally {
    await rm(draft, { force: true });
  }
}

/** `writeFile` takes many steps, and each would wait behind the caller's parsing. */
async function writeAtOnce(path: string, bytes: Buffer): Promise<void> {
  const file = await open(path, 'w');
  try {
    for (let at = 0; at < bytes.length; ) at += (await file.write(bytes, at)).bytesWritten;
  } finally {
    await file.close();
  }
}
