import { InputError } from '../support/errors';
import type { ObjectStore } from '../workspace/ports';
import { type Run, runKeys } from '../workspace/run';
import { fileList, withSharedDatabase } from '../workspace/tables/database';
import { parquetKeys } from '../workspace/tables/stored-tables';

export interface MonthCount {
  /** `YYYY-MM`, or `undated`. */
  month: string;
  rows: number;
}

/** The months that prepare wrote, in order. */
export async function monthsOf(store: ObjectStore, run: Run): Promise<string[]> {
  const { reviews } = runKeys(run.run_id);
  const keys = await parquetKeys(store, [reviews]);
  if (keys.length === 0) {
    throw new InputError(`No review is of the marketplace "${run.settings.marketplace}". Name another, or none.`);
  }
  return [...new Set(keys.map((key) => key.slice(`${reviews}month=`.length).split('/')[0]))];
}

/** The rows of each month, from the Parquet footers alone. */
export async function countMonths(store: ObjectStore, runId: string, months: string[]): Promise<MonthCount[]> {
  return withSharedDatabase(async (connection) => {
    const counts: MonthCount[] = [];
    for (const month of months) {
      let rows = 0;
      // A file at a time, since a Lambda's disk may not hold a month.
      for (const key of await parquetKeys(store, [runKeys(runId).month(month)])) {
        const result = await store.withFiles([key], (paths) =>
          connection.runAndReadAll('SELECT num_rows FROM parquet_file_metadata($files)', { files: fileList(paths) }),
        );
        rows += Number(result.value(0, 0));
      }
      counts.push({ month, rows });
    }
    return counts;
  });
}
