import { type Address, startKernel } from '../../support/kernels';

export const MOST_CHOSEN = 96;

/** kernels/vector-table.ts. */
interface Kernel extends Record<'rows' | 'vector' | 'products' | 'chosen', Address> {
  reserve(count: number, width: number, mostChosen: number): void;
  dots(from: number, to: number): void;
  sum(length: number, measured: number): number;
  scale(factor: number): void;
  add(length: number): void;
}

/** Vectors of one width, to be compared with another or summed. What a method gives is valid until the next call. */
export class VectorTable {
  /** Where the caller lists the rows for `sum` and `add`. */
  readonly chosen: Int32Array;
  private readonly cells: Float32Array;
  private readonly vector: Float32Array;
  private readonly products: Float32Array;
  private readonly kernel = startKernel<Kernel>('vector-table');

  constructor(rows: readonly Float32Array[], width = rows[0]?.length ?? 0) {
    const { kernel } = this;
    const padded = 16 * Math.ceil(width / 16);
    kernel.reserve(rows.length, padded, MOST_CHOSEN);
    const { buffer } = kernel.memory;
    this.cells = new Float32Array(buffer, kernel.rows.value, rows.length * padded);
    for (const [i, row] of rows.entries()) this.cells.set(row, i * padded);
    this.vector = new Float32Array(buffer, kernel.vector.value, width);
    this.products = new Float32Array(buffer, kernel.products.value, rows.length);
    this.chosen = new Int32Array(buffer, kernel.chosen.value, MOST_CHOSEN);
  }

  /** Of each row with the vector. */
  dots(vector: Float32Array): Float32Array {
    if (this.products.length > 0) this.vector.set(vector);
    this.kernel.dots(0, this.products.length);
    return this.products;
  }

  /** The highest of those products among the rows from `from` up to `to`. */
  nearest(vector: Float32Array, from: number, to: number): number {
    this.vector.set(vector);
    this.kernel.dots(from, to);
    return highestIn(this.products, from, to);
  }

  row(number: number): Float32Array {
    const start = (number * this.cells.length) / this.products.length;
    return this.cells.subarray(start, start + this.vector.length);
  }

  /** Of the first `length` chosen rows. */
  sum(length: number): Float32Array {
    this.kernel.sum(length, 0);
    return this.vector;
  }

  /** The same, scaled so that its first `measured` cells have the given norm. */
  normedSum(length: number, measured: number, norm: number): Float32Array {
    const squares = this.kernel.sum(length, measured);
    this.kernel.scale(squares > 0 ? norm / Math.sqrt(squares) : 0);
    return this.vector;
  }

  /** To each of the first `length` chosen rows. */
  add(length: number, vector: Float32Array, scale: number): void {
    this.vector.set(vector);
    this.kernel.scale(scale);
    this.kernel.add(length);
  }
}

export function highestIn(cosines: Float32Array, from: number, to: number): number {
  let highest = -1;
  for (let i = from; i < to; i++) if (cosines[i] > highest) highest = cosines[i];
  return highest;
}
