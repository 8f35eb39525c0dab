import { codeUnitAt } from './strings';

export const FNV_OFFSET = 0x811c9dc5 | 0;
export const FNV_PRIME = 0x01000193;

/** Spreads every input bit over the result (MurmurHash3's finalizer). Signed, so that V8 keeps it an integer. */
export function scramble(value: number): number {
  let hash = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** A fast, unsigned 32-bit hash. Stored models and shard numbers depend on it, so it must never change. */
export function hashText(text: string, seed = 0): number {
  let hash = FNV_OFFSET ^ scramble(seed);
  for (let i = 0, { length } = text; i < length; i++) hash = Math.imul(hash ^ codeUnitAt(text, i), FNV_PRIME);
  return scramble(hash) >>> 0;
}

/** A hash of an ordered pair of hashes. */
export function hashPair(first: number, second: number): number {
  return scramble((Math.imul(first, 0x9e3779b1) + second) | 0);
}
