import { decompressed } from '../../../reviews/bytes/decompress';
import type { Signature } from '../../../reviews/bytes/signature';
import { signatureOf } from '../../../reviews/bytes/signature';
import { inFile } from '../../../reviews/in-file';
import { expansionAllowed } from '../../../reviews/limits';
import { leading } from '../../../reviews/source';
import { InputError } from '../../../support/errors';
import type { Seekable } from './seekable';
import { seekableParquet, unsplittable } from './seekable';
import { seekableText } from './seekable-text';

/** A file that need not be on this machine's disk. */
export interface LargeFile {
  name: string;
  size: number;
  /** The bytes from `start` up to, but without, `end`. */
  slice(start: number, end: number): AsyncIterable<Buffer>;
  /** Gives the path of a copy on disk. */
  download(): Promise<string>;
}

const GIB = 2 ** 30;

/** Each part expands all the gzip before it once more, and fetches all of a Parquet file. */
const LARGEST: Partial<Record<Signature, number>> = { gzip: 16 * GIB, Parquet: 8 * GIB };

const SIGNATURE_BYTES = 4096;

const REMEDY =
  'Upload it as several smaller files, or as uncompressed CSV, TSV or JSON lines in UTF-8, which may be of any size. Then delete it.';

export function tooLarge(name: string, cause: string): unknown {
  return inFile(name, new InputError(`it is too large for one Lambda (${cause}). ${REMEDY}`));
}

export async function seekableOf(file: LargeFile): Promise<Seekable> {
  const { name, size, slice } = file;
  const bytesFrom = (start: number): AsyncIterable<Buffer> => slice(start, size);
  const source = { name, size, slice, open: () => bytesFrom(0) };
  const kind = await kindOf(source.open());
  if (kind === null) return seekableText(name, size, bytesFrom);
  const largest = LARGEST[kind] ?? Infinity;
  if (size > largest) throw tooLarge(name, `the limit for ${kind} is ${largest / GIB} GiB`);
  if (kind === 'Parquet') return seekableParquet(source, await file.download());

  const expanded = decompressed('gzip', source, expansionAllowed(size));
  async function* expandedFrom(start: number): AsyncIterable<Buffer> {
    let at = 0;
    for await (const chunk of expanded()) {
      if (at + chunk.length > start) yield chunk.subarray(Math.max(0, start - at));
      at += chunk.length;
    }
  }
  // Damage is for the reader to find, which names the file.
  const holdsText = kind === 'gzip' && (await kindOf(expandedFrom(0)).catch(() => kind)) === null;
  return holdsText ? seekableText(name, null, expandedFrom, [kind]) : unsplittable(source);
}

async function kindOf(bytes: AsyncIterable<Buffer>): Promise<Signature | null> {
  return signatureOf(Buffer.concat((await leading(bytes, SIGNATURE_BYTES)).pieces));
}
