import { S3Client, type S3ClientConfig } from '@aws-sdk/client-s3';
import { codeOf } from '../../../support/errors';

/** Without these, the SDK waits for ever on a connection that has stalled. */
const TIMEOUTS = { connectionTimeout: 10_000, socketTimeout: 60_000 };
const TRIES = 3;
const BREAKS = ['ECONNRESET', 'ERR_STREAM_PREMATURE_CLOSE', 'TimeoutError'];

export const s3Client = (config: S3ClientConfig = {}): S3Client =>
  new S3Client({ requestHandler: TIMEOUTS, ...config });

/** Repeats a request whose body breaks off. The SDK's own retries end with the headers. */
export async function untilWhole<Result>(fetch: () => Promise<Result>): Promise<Result> {
  for (let tried = 1; ; tried++) {
    try {
      return await fetch();
    } catch (error) {
      const isBroken = BREAKS.includes(codeOf(error) ?? (error as Error).name);
      if (!isBroken || tried === TRIES) throw error;
    }
  }
}
