import { type S3Client, SelectObjectContentCommand } from '@aws-sdk/client-s3';
import { sum } from '../../../support/numbers';
import { orNull, statusOf } from '../sdk/errors';
import { inParallel } from '../sdk/in-parallel';

/** S3 Select is closed to accounts that had not used it by July 2024. A policy of the organization can deny it too. */
const isRefusal = (error: Error): boolean =>
  error.name === 'MethodNotAllowed' || [403, 405, 501].includes(statusOf(error) ?? 0);

type Address = { Bucket: string; Key: string };

/** The rows of Parquet objects. Null where the account may not use S3 Select. */
export async function countInS3(client: S3Client, objects: Address[]): Promise<number | null> {
  const counts = await orNull(
    inParallel(objects, (object) => selectCount(client, object)),
    isRefusal,
  );
  return counts && sum(counts);
}

async function selectCount(client: S3Client, object: Address): Promise<number> {
  const { Payload = [] } = await client.send(
    new SelectObjectContentCommand({
      ...object,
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
  throw new Error(`S3 Select broke off before it had counted s3://${object.Bucket}/${object.Key}.`);
}
