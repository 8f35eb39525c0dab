import { SelectObjectContentCommand } from '@aws-sdk/client-s3';
import { countMonths, type MonthCount } from '../../../pipeline/count';
import { sum } from '../../../support/numbers';
import { runKeys } from '../../../workspace/run';
import { parquetKeys } from '../../../workspace/tables/stored-tables';
import { orNull, statusOf } from '../sdk/errors';
import { inParallel } from '../sdk/in-parallel';
import type { S3Store } from './s3-store';

/** S3 Select is closed to accounts that had not used it by July 2024. A policy of the organization can deny it too. */
const isRefusal = (error: Error): boolean =>
  error.name === 'MethodNotAllowed' || [403, 405, 501].includes(statusOf(error) ?? 0);

/** Counts inside S3 where the account may, and otherwise from the Parquet footers. */
export async function countMonth(
  store: S3Store,
  runId: string,
  month: string,
): Promise<MonthCount & { method: 'select' | 'footers' }> {
  const keys = await parquetKeys(store, [runKeys(runId).month(month)]);
  const selecting = inParallel(keys, (key) => selectCount(store, key));
  const counts = await orNull(selecting, isRefusal);
  if (counts) return { month, rows: sum(counts), method: 'select' };
  return { ...(await countMonths(store, runId, [month]))[0], method: 'footers' };
}

export async function selectCount(store: S3Store, key: string): Promise<number> {
  const { Payload = [] } = await store.client.send(
    new SelectObjectContentCommand({
      ...store.address(key),
      Expression: 'SELECT count(*) FROM S3Object',
      ExpressionType: 'SQL',
      InputSerialization: { Parquet: {} },
      OutputSerialization: { CSV: {} },
    }),
  );
  // A record can be split between events, and only `End` says that the answer is whole.
  let answer = '';
  for await (const { Records, End } of Payload) {
    answer += Buffer.from(Records?.Payload ?? []).toString();
    if (End && /^\d+\s*$/.test(answer)) return Number(answer);
  }
  throw new Error(`S3 Select broke off before it had counted ${store.locate(key)}.`);
}
