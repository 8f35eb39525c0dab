import { writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { structValue } from '@duckdb/node-api';
import { fileList, withSharedDatabase } from './database';
import { type EncodedRows, QUOTE } from './encoded-rows';

export type ColumnTypes = Record<string, 'VARCHAR' | 'INTEGER' | 'BIGINT' | 'DOUBLE' | 'BOOLEAN' | 'DATE'>;

/** Writes encoded rows, whose values are in the order of `columns`, as Snappy Parquet. */
export async function writeParquet(path: string, columns: ColumnTypes, rows: EncodedRows): Promise<void> {
  const draft = `${path}.rows`;
  const longestLine = Math.max(2 ** 20, rows.longest + 1);
  try {
    // Written in steps, it would wait behind the caller's parsing at each, and DuckDB would start late.
    writeFileSync(draft, rows.view());
    await withSharedDatabase((connection) =>
      connection.run(
        `COPY (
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
