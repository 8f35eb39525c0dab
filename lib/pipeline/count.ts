import { writeDocument } from '../workspace/documents';
import type { ObjectStore } from '../workspace/ports';
import { runKeys } from '../workspace/run';
import { fileList, withSharedDatabase } from '../workspace/tables/database';
import { parquetKeys } from '../workspace/tables/stored-tables';
import { trains } from './decide/stage';
import type { Run } from './run';
import type { MapStage } from './stage';

export interface MonthCount {
  /** `YYYY-MM`, or `undated`. */
  month: string;
  rows: number;
}

export const countStage: MapStage<string, MonthCount> = {
  name: 'count',
  on: 'lambda-map',
  unit: 'months',
  isNeeded: trains,
  async plan({ store, run }) {
    const months = await monthsOf(store, run);
    return { items: months, total: months.length };
  },
  each: (month, { store, request, advance }) => countMonth(store, request.run_id, month).finally(() => advance(1)),
  gather: (months, { store, run }) => writeDocument(store, runKeys(run.run_id).counts, { months }),
};

/** The months that prepare wrote, in order. */
export async function monthsOf(store: ObjectStore, run: Run): Promise<string[]> {
  const { months } = runKeys(run.run_id);
  const keys = await parquetKeys(store, [months]);
  return [...new Set(keys.map((key) => key.slice(`${months}month=`.length).split('/')[0]))];
}

/** Counted inside the store where it can do that, and otherwise from the Parquet footers. */
export async function countMonth(store: ObjectStore, runId: string, month: string): Promise<MonthCount> {
  const keys = await parquetKeys(store, [runKeys(runId).month(month)]);
  return { month, rows: (await store.countRows?.(keys)) ?? (await countByFooters(store, keys)) };
}

function countByFooters(store: ObjectStore, keys: string[]): Promise<number> {
  return withSharedDatabase(async (connection) => {
    let rows = 0;
    // A file at a time, since a Lambda's disk may not hold a month.
    for (const key of keys) {
      const result = await store.withFiles([key], (paths) =>
        connection.runAndReadAll('SELECT num_rows FROM parquet_file_metadata($files)', { files: fileList(paths) }),
      );
      rows += Number(result.value(0, 0));
    }
    return rows;
  });
}
