import { type Address, startKernel } from '../../support/kernels';

export const MOST_CHOSEN = 96;

/** kernels/vector-table.ts. */
interface Kernel extends Record<'rows' | 'vector' | 'products' | 'chosen', Address> {
  reserve(count: number, width: number, mostChosen: number): void;
  dots(count: number): void;
  sum(length: number, measured: number): number;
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
    const padded = 8 * Math.ceil(width / 8);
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

  /** Of the first `length` chosen rows, with the length of its first `measured` cells. */
  sum(length: number, measured: number): { cells: Float32Array; norm: number } {
    return { cells: this.vector, norm: Math.sqrt(this.kernel.sum(length, measured)) };
  }
}
