// Turns the feature hashes of one review into entries. lib/analysis/text/entry-counter.ts is its other half.
// No loop stores to an address that it has only just loaded: on a cloud machine, all later loads would wait for it.
import { COUNT_BITS, MAX_COUNT } from './entry';

/** A slot of the index holds a feature's number plus one, above the bits of its cell that its bucket does not give. */
const TAG_BITS = 12;
const TAG_MASK: u32 = (1 << TAG_BITS) - 1;
/** An item of the row that is not to be kept. */
const DROPPED = -1;

/** For each set of dropped items among four, the shuffle that moves the others to the front. */
const packings = memory.data(16 * 16, 16);
for (let dropped = 0; dropped < 16; dropped++) {
  for (let item = 0, kept = 0; item < 4; item++) {
    if (((dropped >>> item) & 1) === 0)
      store<u32>(packings + 16 * dropped + 4 * kept++, 0x03020100 + item * 0x04040404);
  }
}

/** The caller's hashes, and then their entries. */
export let row: usize = 0;
/** Buckets of two slots. */
let index: usize = 0;
/** By feature, from DROPPED on; zero between reviews. */
let counts: usize = 0;
let cellShift = 0;
let bucketBits = 0;

export function reserve(features: i32, cellBits: i32, rowLength: i32): void {
  cellShift = 32 - cellBits;
  bucketBits = max(TAG_BITS, 32 - clz(features));
  row = heap.alloc(4 * rowLength + 32);
  counts = heap.alloc(2 * features + 2) + 2;
  index = heap.alloc(8 << bucketBits);
}

/** A feature whose bucket is full stays unknown, so the commonest must come first. */
export function learn(feature: u32, cell: u32): void {
  const bucket = index + 8 * (cell & ((1 << bucketBits) - 1));
  const slot = bucket + (load<u32>(bucket) === 0 ? 0 : 4);
  if (load<u32>(slot) === 0) store<u32>(slot, ((feature + 1) << TAG_BITS) | (cell >>> bucketBits));
}

/** Replaces the first `length` hashes of the row by an entry for each known feature, and gives how many. */
export function count(length: i32): usize {
  let end = row + 4 * length;
  lookUp(row, end, index, cellShift, bucketBits);
  end = compact(row, end);
  dropRepeats(row, end, counts);
  end = compact(row, end);
  attachCounts(row, end, counts);
  return (end - row) / 4;
}

/** Turns hashes into features, and drops the unknown. */
function lookUp(start: usize, end: usize, index: usize, cellShift: i32, bucketBits: i32): void {
  const bucketMask = (1 << bucketBits) - 1;
  const tagMask = i32x4.splat(TAG_MASK);
  for (let at = start; at < end; at += 16) {
    const cells = i32x4.shr_u(v128.load(at), cellShift);
    const buckets = i32x4.add(i32x4.splat(i32(index)), i32x4.shl(v128.and(cells, i32x4.splat(bucketMask)), 3));
    const low = v128.load64_lane(i32x4.extract_lane(buckets, 1), v128.load64_zero(i32x4.extract_lane(buckets, 0)), 1);
    const high = v128.load64_lane(i32x4.extract_lane(buckets, 3), v128.load64_zero(i32x4.extract_lane(buckets, 2)), 1);
    const first = i32x4.shuffle(low, high, 0, 2, 4, 6);
    const second = i32x4.shuffle(low, high, 1, 3, 5, 7);
    const tags = i32x4.shr_u(cells, bucketBits);
    const slots = v128.or(
      v128.and(first, i32x4.eq(v128.and(first, tagMask), tags)),
      v128.and(second, i32x4.eq(v128.and(second, tagMask), tags)),
    );
    v128.store(at, i32x4.add(i32x4.shr_u(slots, TAG_BITS), i32x4.splat(DROPPED)));
  }
}

/** Removes the dropped items and gives the new end, after which it leaves four more. */
function compact(start: usize, end: usize): usize {
  v128.store(end, i32x4.splat(DROPPED));
  let keptEnd = start;
  let items = v128.load(start);
  for (let at = start; at < end; at += 16) {
    const next = v128.load(at, 16);
    const dropped = i32x4.bitmask(items);
    v128.store(keptEnd, i8x16.swizzle(items, v128.load(packings + 16 * dropped)));
    keptEnd += 16 - 4 * popcnt(dropped);
    items = next;
  }
  v128.store(keptEnd, i32x4.splat(DROPPED));
  return keptEnd;
}

function dropRepeats(start: usize, end: usize, counts: usize): void {
  for (let at = start; at < end; at += 16) {
    const features = v128.load(at);
    const counters = inline.always(countersOf(features, counts));
    const before = i32x4(
      inline.always(raise(i32x4.extract_lane(counters, 0))),
      inline.always(raise(i32x4.extract_lane(counters, 1))),
      inline.always(raise(i32x4.extract_lane(counters, 2))),
      inline.always(raise(i32x4.extract_lane(counters, 3))),
    );
    v128.store(at, v128.or(features, i32x4.ne(before, i32x4.splat(0))));
  }
}

function attachCounts(start: usize, end: usize, counts: usize): void {
  for (let at = start; at < end; at += 16) {
    const features = v128.load(at);
    const counters = inline.always(countersOf(features, counts));
    const uses = i32x4(
      inline.always(take(i32x4.extract_lane(counters, 0))),
      inline.always(take(i32x4.extract_lane(counters, 1))),
      inline.always(take(i32x4.extract_lane(counters, 2))),
      inline.always(take(i32x4.extract_lane(counters, 3))),
    );
    v128.store(at, v128.or(i32x4.shl(features, COUNT_BITS), i32x4.min_u(uses, i32x4.splat(MAX_COUNT))));
  }
}

function countersOf(features: v128, counts: usize): v128 {
  return i32x4.add(i32x4.splat(i32(counts)), i32x4.shl(features, 1));
}

/** Both give what the counter held. */
function raise(counter: usize): i32 {
  const held = load<u16>(counter);
  store<u16>(counter, held + 1);
  return held;
}

function take(counter: usize): i32 {
  const held = load<u16>(counter);
  store<u16>(counter, 0);
  return held;
}
