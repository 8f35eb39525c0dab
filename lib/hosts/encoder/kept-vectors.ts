import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Encoder } from '../../analysis/encoder/encoder';
import { digestOf } from '../../support/digest';
import { cacheFolder, writeWhole } from './cache';

/** The file is a SHA-256 of the rest, the vectors' width, then each sentence's digest and vector. */
const CHECKSUM_BYTES = 32;
const WIDTH_BYTES = 4;
const KEY_BYTES = 10;

type Vectors = Map<string, Float32Array>;

/**
 * An encoder for fixed examples, which it encodes once on a machine. Not for reviews: nothing is ever dropped.
 * `digest` is the model's; add the cap on tokens to it when that is not the default.
 */
export function keptVectors(encoder: Encoder, digest: string, cache = cacheFolder()): Encoder {
  const path = join(cache, 'vectors', `${digest}.bin`);
  let loading: Promise<Vectors> | undefined;
  return {
    async encode(sentences) {
      loading ??= readVectors(path);
      const kept = await loading;
      const keys = sentences.map((sentence) => digestOf(sentence));
      const lacking = [...new Set(sentences.filter((_, i) => !kept.has(keys[i])))];
      if (lacking.length > 0) {
        for (const [i, vector] of (await encoder.encode(lacking)).entries()) kept.set(digestOf(lacking[i]), vector);
        // Another process may have added its own meanwhile.
        const all = new Map([...(await readVectors(path)), ...kept]);
        // A cache that cannot be written only costs time.
        await writeWhole(path, (partial) => writeFile(partial, bytesOf(all))).catch(() => {});
      }
      return keys.map((key) => (kept.get(key) as Float32Array).slice());
    },
  };
}

const checksumOf = (bytes: Buffer): Buffer => createHash('sha256').update(bytes).digest();

function bytesOf(vectors: Vectors): Buffer {
  const width = Buffer.alloc(WIDTH_BYTES);
  width.writeUInt32LE([...vectors.values()][0].length);
  const records = [...vectors].flatMap(([key, vector]) => [
    Buffer.from(key, 'hex'),
    Buffer.from(vector.buffer, vector.byteOffset, vector.byteLength),
  ]);
  const content = Buffer.concat([width, ...records]);
  return Buffer.concat([checksumOf(content), content]);
}

/** An absent or damaged file holds none. */
async function readVectors(path: string): Promise<Vectors> {
  const vectors: Vectors = new Map();
  const file = await readFile(path).catch(() => Buffer.alloc(0));
  const content = file.subarray(CHECKSUM_BYTES);
  if (!checksumOf(content).equals(file.subarray(0, CHECKSUM_BYTES))) return vectors;
  const recordBytes = KEY_BYTES + content.readUInt32LE() * Float32Array.BYTES_PER_ELEMENT;
  for (let at = WIDTH_BYTES; at < content.length; at += recordBytes) {
    const { buffer } = new Uint8Array(content.subarray(at + KEY_BYTES, at + recordBytes));
    vectors.set(content.toString('hex', at, at + KEY_BYTES), new Float32Array(buffer));
  }
  return vectors;
}
