// Finds where the tokens of a UTF-16 text may start, sixteen code units at a time.

/** Code units whose starts are found together, a bit for each. */
export const BLOCK = 64;
/** The byte that stands for any code unit that is not ASCII. */
export const OUTSIDE_ASCII: u8 = 0x80;

const SPACE: u8 = 0x20;

/**
 * Narrows the text to lower-case bytes, and lists the address of each byte that is neither a space nor inside a run of
 * letters and digits. Gives the end of the list. The text is overwritten for a block past its end.
 */
export function findStarts(text: usize, length: i32, narrowed: usize, starts: usize): usize {
  for (let i = 0; i < BLOCK; i += 8) v128.store(text + 2 * (length + i), i16x8.splat(SPACE));
  let followsWord: u64 = 0;
  for (let block = 0; block <= length; block += BLOCK) {
    let words: u64 = 0;
    let spaces: u64 = 0;
    for (let i = 0; i < BLOCK; i += 16) {
      const bytes = inline.always(lowerCaseBytes(text + 2 * (block + i)));
      v128.store(narrowed + block + i, bytes);
      words |= u64(i8x16.bitmask(inline.always(isWordByte(bytes)))) << i;
      spaces |= u64(i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(SPACE)))) << i;
    }
    for (let left = ~spaces & ~(words & ((words << 1) | followsWord)); left !== 0; left &= left - 1) {
      store<usize>(starts, narrowed + block + usize(ctz(left)));
      starts += 4;
    }
    followsWord = words >>> 63;
  }
  return starts;
}

function lowerCaseBytes(units: usize): v128 {
  const most = i16x8.splat(OUTSIDE_ASCII);
  const bytes = i8x16.narrow_i16x8_u(i16x8.min_u(v128.load(units), most), i16x8.min_u(v128.load(units, 16), most));
  return v128.or(bytes, v128.and(isBetween(bytes, 0x41, 0x5a), i8x16.splat(0x20)));
}

/** Of lower-case bytes. */
export function isWordByte(bytes: v128): v128 {
  return v128.or(isBetween(bytes, 0x61, 0x7a), isBetween(bytes, 0x30, 0x39));
}

export function isBetween(bytes: v128, first: i8, last: i8): v128 {
  return i8x16.le_u(i8x16.sub(bytes, i8x16.splat(first)), i8x16.splat(last - first));
}
