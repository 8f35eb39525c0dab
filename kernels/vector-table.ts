// Rows of numbers, read four at a time. lib/analysis/encoder/vector-table.ts is its other half.
// Every row is padded to a multiple of sixteen cells.

export let rows: usize = 0;
/** One row: what `dots` and `add` read, and what `sum` writes. */
export let vector: usize = 0;
/** A cell for each row. */
export let products: usize = 0;
/** The numbers of the rows to sum, or to add to. */
export let chosen: usize = 0;
let rowBytes: usize = 0;

export function reserve(count: usize, width: usize, mostChosen: usize): void {
  rowBytes = 4 * width;
  // At the start of a cache line.
  rows = (heap.alloc((count + 3) * rowBytes + 64) + 63) & ~63;
  vector = heap.alloc(rowBytes);
  products = heap.alloc(4 * (count + 3));
  chosen = heap.alloc(4 * mostChosen);
}

/** Of the rows from `from` up to `to`. It may work out three more, for which `reserve` leaves room. */
export function dots(from: usize, to: usize): void {
  const stride = rowBytes;
  // Four rows at a time, so that no addition waits for the last and the vector is read once for all.
  for (let i = from; i < to; i += 4) {
    let a = f32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let at = vector, row = rows + i * stride, end = vector + stride; at < end; at += 16, row += 16) {
      const cells = v128.load(at);
      a = f32x4.add(a, f32x4.mul(v128.load(row), cells));
      b = f32x4.add(b, f32x4.mul(v128.load(row + stride), cells));
      c = f32x4.add(c, f32x4.mul(v128.load(row + 2 * stride), cells));
      d = f32x4.add(d, f32x4.mul(v128.load(row + 3 * stride), cells));
    }
    v128.store(products + 4 * i, f32x4(total(a), total(b), total(c), total(d)));
  }
}

/** Sums the first `length` chosen rows. Gives the squared length of the sum's first `measured` cells, a multiple of four. */
export function sum(length: i32, measured: usize): f32 {
  // A cache line of every row at a time, so that its sums stay in registers.
  for (let k: usize = 0; k < rowBytes; k += 64) {
    let a = f32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let i = 0; i < length; i++) {
      const line = rows + load<usize>(chosen + 4 * i) * rowBytes + k;
      a = f32x4.add(a, v128.load(line));
      b = f32x4.add(b, v128.load(line, 16));
      c = f32x4.add(c, v128.load(line, 32));
      d = f32x4.add(d, v128.load(line, 48));
    }
    v128.store(vector + k, a);
    v128.store(vector + k, b, 16);
    v128.store(vector + k, c, 32);
    v128.store(vector + k, d, 48);
  }
  let squares = f32x4.splat(0);
  for (let k: usize = 0; k < 4 * measured; k += 16) {
    squares = f32x4.add(squares, f32x4.mul(v128.load(vector + k), v128.load(vector + k)));
  }
  return total(squares);
}

export function scale(factor: f32): void {
  for (let k: usize = 0; k < rowBytes; k += 16) {
    v128.store(vector + k, f32x4.mul(v128.load(vector + k), f32x4.splat(factor)));
  }
}

/** Adds the vector to each of the first `length` chosen rows. */
export function add(length: i32): void {
  for (let i = 0; i < length; i++) {
    const row = rows + load<usize>(chosen + 4 * i) * rowBytes;
    for (let k: usize = 0; k < rowBytes; k += 16) {
      v128.store(row + k, f32x4.add(v128.load(row + k), v128.load(vector + k)));
    }
  }
}

function total(lanes: v128): f32 {
  const pairs = f32x4.add(lanes, f32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}
