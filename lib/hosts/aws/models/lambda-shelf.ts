import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { EncoderShelf } from '../../../workspace/ports';
import { writeWhole } from '../../encoder/cache';
import { type CarriedEncoder, carriedShelf } from '../../encoder/carried';
import { S3Store } from '../storage/s3-store';

/** A model would not fit in a function's bundle beside DuckDB, so its files are assets of their own. */
export interface AssetEncoder extends CarriedEncoder {
  bucket: string;
  /** In step with `files`. */
  keys: string[];
}

export const ENCODERS_VARIABLE = 'ENCODERS';

export function lambdaShelf(): EncoderShelf {
  return carriedShelf<AssetEncoder>(
    JSON.parse(process.env[ENCODERS_VARIABLE] ?? '[]'),
    async ({ digest, bucket, files, keys }) => {
      const [store, folder] = [new S3Store(bucket), join(tmpdir(), `encoder-${digest}`)];
      for (const [i, key] of keys.entries()) {
        await writeWhole(join(folder, files[i]), async (partial) => {
          if (!(await store.download(key, partial))) throw new Error(`${store.locate(key)} is missing. Deploy again.`);
        });
      }
      return folder;
    },
  );
}
