// The inner loops of a sparse linear model, four classes at a time. lib/analysis/models/weight-table.ts is its other half.
import { COUNT_BITS, MAX_COUNT } from './entry';

/** The weight of each count. */
export const countWeights = memory.data(4 << COUNT_BITS, 16);
/** One review's entries. */
export let entries: usize = 0;
/** One vector of a row's width. */
export let vector: usize = 0;
/** A row for each feature. Its last cell is the feature's scale. */
export let rows: usize = 0;
let rowBytes: usize = 0;
/** For each entry that `gather` read, the address of its row and its value. */
let gathered: usize = 0;
let gatheredEnd: usize = 0;

export function reserve(features: usize, width: i32, mostEntries: i32): void {
  rowBytes = 4 * width;
  entries = heap.alloc(4 * mostEntries);
  gathered = heap.alloc(8 * mostEntries);
  vector = heap.alloc(rowBytes);
  // At the start of a cache line.
  rows = (heap.alloc(features * rowBytes + 64) + 63) & ~63;
}

function rowOf(entry: u32): usize {
  return rows + usize(entry >>> COUNT_BITS) * rowBytes;
}

/** Adds 1 to a column in the row of each of the first `count` entries. */
export function tally(count: i32, column: i32): void {
  for (let at = entries; at < entries + 4 * count; at += 4) {
    const cell = rowOf(load<u32>(at)) + 4 * column;
    store<f32>(cell, load<f32>(cell) + 1);
  }
}

/** Drops each of the first `count` entries with the chance `share`, and gives how many are left. */
export function dropOut(count: i32, share: f64, seed: u32): usize {
  const droppedBelow = u32(share * 2 ** 32);
  let kept = entries;
  let coin = seed;
  for (let at = entries; at < entries + 4 * count; at += 4) {
    coin = coin * 1664525 + 1013904223;
    store<u32>(kept, load<u32>(at));
    kept += 4 * usize(coin >= droppedBelow);
  }
  return (kept - entries) / 4;
}

/** Gives the sum of the squared values. A loop of its own lets the processor fetch many rows at once. */
export function gather(count: i32): f32 {
  let squares: f32 = 0;
  gatheredEnd = gathered + 8 * count;
  for (let i = 0; i < count; i++) {
    const entry = load<u32>(entries + 4 * i);
    const row = rowOf(entry);
    const value = load<f32>(countWeights + 4 * (entry & MAX_COUNT)) * load<f32>(row + rowBytes - 4);
    store<usize>(gathered + 8 * i, row);
    store<f32>(gathered + 8 * i, value, 4);
    squares += value * value;
  }
  return squares;
}

/** vector = the sum of value × row, over the gathered pairs. */
export function sum(): void {
  for (let column: usize = 0; column < rowBytes; column += 16) {
    let total = f32x4.splat(0);
    for (let pair = gathered, end = gatheredEnd; pair < end; pair += 8) {
      total = f32x4.add(total, f32x4.mul(v128.load32_splat(pair, 4), v128.load(load<usize>(pair) + column)));
    }
    v128.store(vector + column, total);
  }
}

/** row += value × vector, for each gathered pair. Four zeros, which a hinge loss often gives, are skipped. */
export function add(): void {
  for (let column: usize = 0; column < rowBytes; column += 16) {
    const step = v128.load(vector + column);
    if (!v128.any_true(step)) continue;
    for (let pair = gathered, end = gatheredEnd; pair < end; pair += 8) {
      const cells = load<usize>(pair) + column;
      v128.store(cells, f32x4.add(v128.load(cells), f32x4.mul(v128.load32_splat(pair, 4), step)));
    }
  }
}
