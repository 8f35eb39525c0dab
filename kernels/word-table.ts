// The distinct words of a text, each in a slot of 16 bytes: a key of 12, then what JavaScript said of the word.
// An entry is never 0, which marks a free slot.

const SLOT_BYTES: usize = 16;
/** A few thousand words make up most of any text. Kept close together, they stay in the processor's caches. */
const RECENT_BITS = 14;
const recent = memory.data(16 << RECENT_BITS, 64);

let bits = 12;
let slots = emptySlots(bits);
let words = 0;

function emptySlots(bits: i32): usize {
  const start = heap.alloc(SLOT_BYTES << bits);
  memory.fill(start, 0, SLOT_BYTES << bits);
  return start;
}

function placeOf(key: v128, bits: i32): usize {
  const hash = (i64x2.extract_lane(key, 0) + i64x2.extract_lane(key, 1) * 0x2545f4914f6cdd1d) * 0x9e3779b97f4a7c15;
  return usize(hash >>> (64 - bits)) * SLOT_BYTES;
}

function keyOf(slot: v128): v128 {
  return i32x4.replace_lane(slot, 3, 0);
}

function entryOf(slot: v128): i32 {
  return i32x4.extract_lane(slot, 3);
}

/** The address of the key's slot, or of the free one where it belongs. */
function slotOf(key: v128): usize {
  let place = placeOf(key, bits);
  while (entryOf(v128.load(slots + place)) !== 0 && v128.any_true(v128.xor(keyOf(v128.load(slots + place)), key))) {
    place = (place + SLOT_BYTES) & ((SLOT_BYTES << bits) - 1);
  }
  return slots + place;
}

/** The word's entry, or 0. */
export function find(key: v128): i32 {
  const cached = recent + inline.always(placeOf(key, RECENT_BITS));
  if (v128.any_true(v128.xor(keyOf(v128.load(cached)), key))) v128.store(cached, v128.load(slotOf(key)));
  return entryOf(v128.load(cached));
}

export function add(key: v128, entry: i32): void {
  v128.store(slotOf(key), i32x4.replace_lane(key, 3, entry));
  if (2 * ++words <= 1 << bits) return;
  const old = slots;
  const oldEnd = old + (SLOT_BYTES << bits);
  slots = emptySlots(++bits);
  for (let at = old; at < oldEnd; at += SLOT_BYTES) {
    const slot = v128.load(at);
    if (entryOf(slot) !== 0) v128.store(slotOf(keyOf(slot)), slot);
  }
}
