// A sweep of CVB0, four topics at a time. lib/analysis/topics/lda.ts is its other half.
// Every row has a cell for each topic, and is padded to a multiple of four.
import { inverseSum } from './lanes';

/** Each token's word and document. */
export let words: usize = 0;
export let documentOf: usize = 0;
/** A row for each token, and the sums of those for each word and each document. */
export let shares: usize = 0;
export let ofWord: usize = 0;
export let ofDocument: usize = 0;
/** A row: 1 over each topic's total, and 0 in the padding. */
export let scales: usize = 0;
let weights: usize = 0;
let rowBytes: usize = 0;

export function reserve(tokens: usize, vocabulary: usize, documents: usize, width: usize): void {
  rowBytes = 4 * width;
  words = heap.alloc(4 * tokens);
  documentOf = heap.alloc(4 * tokens);
  shares = heap.alloc(tokens * rowBytes);
  ofWord = heap.alloc(vocabulary * rowBytes);
  ofDocument = heap.alloc(documents * rowBytes);
  scales = heap.alloc(rowBytes);
  weights = heap.alloc(rowBytes);
}

export function sweep(tokens: usize, alpha: f32, beta: f32): void {
  // A token must wait for the one before it in its document, so the two halves take turns and overlap in the processor.
  const half = (tokens + 1) / 2;
  for (let turn: usize = 0; turn < tokens; turn++) {
    const at = turn / 2 + (turn % 2) * half;
    const word = ofWord + load<usize>(words + 4 * at) * rowBytes;
    const document = ofDocument + load<usize>(documentOf + 4 * at) * rowBytes;
    inline.always(update(shares + at * rowBytes, word, document, alpha, beta));
  }
}

/** Shares a token out among the topics anew, given the rows of the token, its word and its document. */
function update(token: usize, word: usize, document: usize, alpha: f32, beta: f32): void {
  let total = f32x4.splat(0);
  for (let k: usize = 0; k < rowBytes; k += 16) {
    const own = v128.load(token + k);
    const fit = f32x4.mul(inline.always(others(word + k, own, beta)), inline.always(others(document + k, own, alpha)));
    const weight = f32x4.mul(fit, v128.load(scales + k));
    v128.store(weights + k, weight);
    total = f32x4.add(total, weight);
  }
  const scale = inline.always(inverseSum(total));
  for (let k: usize = 0; k < rowBytes; k += 16) {
    const share = f32x4.mul(v128.load(weights + k), scale);
    const change = f32x4.sub(share, v128.load(token + k));
    v128.store(token + k, share);
    v128.store(word + k, f32x4.add(v128.load(word + k), change));
    v128.store(document + k, f32x4.add(v128.load(document + k), change));
  }
}

/** Sums without the token's own part, plus the prior. Rounding must not take them below it. */
function others(sums: usize, own: v128, prior: f32): v128 {
  return f32x4.add(f32x4.pmax(f32x4.sub(v128.load(sums), own), f32x4.splat(0)), f32x4.splat(prior));
}
