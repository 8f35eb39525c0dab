import { hashText } from '../../support/hash';
import type { Encoder } from './encoder';

/** A cell of a unit vector is seldom beyond a third, so a byte holds it to about 1 in 800. */
const SCALE = 400;
const KEY_BYTES = 8;

export function toBytes(vector: Float32Array): Int8Array {
  const bytes = new Int8Array(vector.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = Math.max(-127, Math.min(127, Math.round(vector[i] * SCALE)));
  return bytes;
}

export function fromBytes(bytes: Int8Array): Float32Array {
  const vector = new Float32Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) vector[i] = bytes[i] / SCALE;
  return vector;
}

export const sentenceKey = (sentence: string): string =>
  [1, 2].map((seed) => hashText(sentence, seed).toString(16).padStart(KEY_BYTES, '0')).join('');

/** An encoder that reads no sentence twice. A fresh vector is rounded as a stored one is, so the two never differ. */
export class VectorMemo implements Encoder {
  private readonly known = new Map<string, Int8Array>();

  constructor(private readonly encoder: Encoder) {}

  async encode(sentences: readonly string[]): Promise<Float32Array[]> {
    const keys = sentences.map(sentenceKey);
    const lacking = [...new Set(sentences.filter((_, i) => !this.known.has(keys[i])))];
    if (lacking.length > 0) {
      for (const [i, vector] of (await this.encoder.encode(lacking)).entries()) {
        this.known.set(sentenceKey(lacking[i]), toBytes(vector));
      }
    }
    return keys.map((key) => fromBytes(this.known.get(key) as Int8Array));
  }

  /** The vectors of those sentences that it knows, or of all, as text for `load`. Null without any. */
  dump(sentences?: Iterable<string>): string | null {
    const keys = sentences ? new Set(Array.from(sentences, sentenceKey)) : this.known.keys();
    const records = [...keys].flatMap((key) => {
      const bytes = this.known.get(key);
      return bytes ? key + Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64') : [];
    });
    return records.join(' ') || null;
  }

  load(dumped: string | null): void {
    for (const [key, bytes] of dumped ? recordsIn(dumped) : [])
      this.known.set(key, new Int8Array(Buffer.from(bytes, 'base64')));
  }
}

/** Each sentence's key, and its vector in base 64. */
export function recordsIn(dumped: string): [key: string, bytes: string][] {
  return dumped.split(' ').map((record) => [record.slice(0, 2 * KEY_BYTES), record.slice(2 * KEY_BYTES)]);
}
