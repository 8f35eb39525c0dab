import { mkdir, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { Advance, SqlEngine, SqlJob, SqlStep } from '../../../workspace/ports';
import { fileList, withDatabase } from '../../../workspace/tables/database';
import { parquetKeys } from '../../../workspace/tables/stored-tables';
import type { FolderStore } from './folder-store';

/** Past this, work spills to the workspace's disk. */
const MEMORY_MEGABYTES = { base: 896, perThread: 256 };

/** With the default of 100 open files, a month would be spread over many small ones. */
const SETTINGS = `
  SET preserve_insertion_order = false;
  SET partitioned_write_flush_threshold = 131072;
  SET partitioned_write_max_open_files = 400`;

/** What does not fill a row group is held to the end, and then written on one thread. */
const SMALL_ROW_GROUPS = "ROW_GROUP_SIZE_BYTES '3MB'";

/** Packing what is read once takes longer than writing it whole. */
const UNPACKED = 'COMPRESSION uncompressed, DICTIONARY_SIZE_LIMIT 0';

/** Spark's functions that DuckDB has under another name. */
const SPARK_FUNCTIONS = `
  CREATE MACRO conv(digits, from_16, to_10) AS CAST('0x' || digits AS BIGINT);
  CREATE MACRO explode(items) AS unnest(items);
  CREATE MACRO slice(items, first, size) AS list_slice(items, first, first + size - 1);
  CREATE MACRO unix_date(day) AS CAST(day - DATE '1970-01-01' AS INTEGER)`;

/** Runs SQL jobs on a local workspace. Names in a job are the program's own; paths are always bound. */
export class DuckDbEngine implements SqlEngine {
  constructor(
    private readonly store: FolderStore,
    private readonly threads = 1,
  ) {}

  async run({ inputs, steps }: SqlJob, advance: Advance = () => {}): Promise<void> {
    const memoryMegabytes = MEMORY_MEGABYTES.base + MEMORY_MEGABYTES.perThread * this.threads;
    const options = { threads: this.threads, memoryMegabytes, spillFolder: await this.store.scratchPath() };
    await withDatabase(async (connection) => {
      await connection.run(SETTINGS);
      await connection.run(SPARK_FUNCTIONS);
      for (const [name, keys] of Object.entries(inputs)) await this.declareInput(connection, name, keys);
      for (const step of steps) {
        await this.runStep(connection, step);
        advance(1);
      }
    }, options);
  }

  private async declareInput(connection: DuckDBConnection, name: string, keys: string[]): Promise<void> {
    const paths = (await parquetKeys(this.store, keys)).map((key) => this.store.locate(key));
    await connection.run(`SET VARIABLE ${name}_files = $files`, { files: fileList(paths) });
    await connection.run(
      `CREATE VIEW ${name} AS FROM read_parquet(getvariable('${name}_files'), hive_partitioning = false)`,
    );
  }

  private async runStep(connection: DuckDBConnection, { name, sql, keep, output }: SqlStep): Promise<void> {
    await connection.run(`CREATE ${keep ? 'TABLE' : 'VIEW'} ${name} AS\n${sql}`);
    if (!output) return;

    const draft = await this.store.scratchPath();
    try {
      await mkdir(draft);
      const { format = 'parquet' } = output;
      const options = [`FORMAT ${format}`];
      if (output.partitionBy) options.push(`PARTITION_BY (${output.partitionBy})`, SMALL_ROW_GROUPS);
      if (output.readOnce) options.push(UNPACKED);
      const path = output.partitionBy ? draft : join(draft, `data_0.${format}`);
      await connection.run(`COPY ${name} TO $path (${options.join(', ')})`, { path });
      const destination = this.store.locate(output.prefix.slice(0, -1));
      await this.store.remove(output.prefix);
      await mkdir(dirname(destination), { recursive: true });
      await rename(draft, destination);
    } finally {
      await rm(draft, { recursive: true, force: true });
    }
  }
}
