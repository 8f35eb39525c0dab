import { type Address, startKernel } from '../../support/kernels';

export const MOST_CHOSEN = 96;

/** kernels/vector-table.ts. */
interface Kernel extends Record<'rows' | 'vector' | 'products' | 'chosen', Address> {
  reserve(count: number, width: number, mostChosen: number): void;
  dots(count: number): void;
  sum(length: number, measured: number): number;
  scale(factor: number): void;
}

/** Vectors of one width, to be compared with another or summed. What a method gives is valid until the next call. */
export class VectorTable {
  /** Where the caller lists the rows for `sum`. */
  readonly chosen: Int32Array;
  private readonly vector: Float32Array;
  private readonly products: Float32Array;
  private readonly kernel = startKernel<Kernel>('vector-table');

  constructor(rows: readonly Float32Array[], width = rows[0]?.length ?? 0) {
    const { kernel } = this;
    const padded = 16 * Math.ceil(width / 16);
    kernel.reserve(rows.length, padded, MOST_CHOSEN);
    const { buffer } = kernel.memory;
    const cells = new Float32Array(buffer, kernel.rows.value, rows.length * padded);
    for (const [i, row] of rows.entries()) cells.set(row, i * padded);
    this.vector = new Float32Array(buffer, kernel.vector.value, width);
    this.products = new Float32Array(buffer, kernel.products.value, rows.length);
    this.chosen = new Int32Array(buffer, kernel.chosen.value, MOST_CHOSEN);
  }

  /** Of each row with the vector. */
  dots(vector: Float32Array): Float32Array {
    if (this.products.length > 0) this.vector.set(vector);
    this.kernel.dots(this.products.length);
    return this.products;
  }

  /** The sum of the first `length` chosen rows, scaled so that its first `measured` cells have the given norm. */
  sum(length: number, measured: number, norm: number): Float32Array {
    const squares = this.kernel.sum(length, measured);
    this.kernel.scale(squares > 0 ? norm / Math.sqrt(squares) : 0);
    return this.vector;
  }
}
