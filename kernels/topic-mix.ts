// Estimates a document's mix of topics, four topics at a time. lib/analysis/topics/topic-mixer.ts is its other half.
// Every row has a cell for each topic, and is padded to a multiple of four.
import { inverseSum } from './lanes';

const ROUNDS = 3;

/** A row for each word: its probability within each topic. */
export let probabilities: usize = 0;
/** The document's words. */
export let words: usize = 0;
/** A row for the result. */
export let mix: usize = 0;
let weights: usize = 0;
let rowBytes: usize = 0;

export function reserve(vocabulary: usize, width: usize, mostWords: usize): void {
  rowBytes = 4 * width;
  probabilities = heap.alloc(vocabulary * rowBytes);
  words = heap.alloc(4 * mostWords);
  mix = heap.alloc(rowBytes);
  weights = heap.alloc(rowBytes);
}

/** Sets each topic of the mix to how many of the first `length` words it accounts for, plus the prior. */
export function estimate(length: i32, prior: f32): void {
  for (let k: usize = 0; k < rowBytes; k += 16) v128.store(mix + k, f32x4.splat(1));
  for (let round = 0; round < ROUNDS; round++) refine(length, prior);
}

function refine(length: i32, prior: f32): void {
  memory.fill(weights, 0, rowBytes);
  for (let i = 0; i < length; i++) {
    const row = probabilities + load<usize>(words + 4 * i) * rowBytes;
    let total = f32x4.splat(0);
    for (let k: usize = 0; k < rowBytes; k += 16)
      total = f32x4.add(total, f32x4.mul(v128.load(row + k), v128.load(mix + k)));
    const scale = inline.always(inverseSum(total));
    for (let k: usize = 0; k < rowBytes; k += 16) {
      v128.store(weights + k, f32x4.add(v128.load(weights + k), f32x4.mul(v128.load(row + k), scale)));
    }
  }
  for (let k: usize = 0; k < rowBytes; k += 16) {
    v128.store(mix + k, f32x4.add(f32x4.mul(v128.load(mix + k), v128.load(weights + k)), f32x4.splat(prior)));
  }
}
