import { type Address, paddedWidth, startKernel } from '../../support/kernels';
import { copyIntegers } from '../../support/numbers';
import { countWeight, MAX_COUNT, MAX_ROW_ENTRIES } from '../text/entry-counter';

/** kernels/linear.ts. */
interface Kernel extends Record<'countWeights' | 'entries' | 'vector' | 'rows', Address> {
  reserve(features: number, width: number, mostEntries: number): void;
  tally(count: number, column: number): void;
  dropOut(count: number, share: number, seed: number): number;
  gather(count: number): number;
  sum(): void;
  add(): void;
}

/** Cells in a row: a weight per class, padding to a multiple of four, and last the feature's scale. */
export function rowWidth(classes: number): number {
  return paddedWidth(classes + 1);
}

/** A row of weights per feature, in WebAssembly memory for SIMD. */
export class WeightTable {
  readonly width: number;
  readonly cells: Float32Array;
  /** The result of `sum` and the argument of `add`. */
  readonly vector: Float32Array;
  private readonly entries: Int32Array;
  private readonly kernel = startKernel<Kernel>('linear');

  constructor(features: number, classes: number) {
    const { kernel } = this;
    this.width = rowWidth(classes);
    kernel.reserve(features, this.width, MAX_ROW_ENTRIES);
    const { buffer } = kernel.memory;
    const countWeights = Array.from({ length: MAX_COUNT + 1 }, (_, count) => countWeight(count));
    new Float32Array(buffer, kernel.countWeights.value).set(countWeights);
    this.entries = new Int32Array(buffer, kernel.entries.value, MAX_ROW_ENTRIES);
    this.vector = new Float32Array(buffer, kernel.vector.value, this.width);
    this.cells = new Float32Array(buffer, kernel.rows.value, features * this.width);
  }

  /** Adds 1 to a column in the row of each of a review's features. */
  tally(entries: Int32Array, column: number): void {
    copyIntegers(entries, this.entries);
    this.kernel.tally(entries.length, column);
  }

  /** Makes a review, less a random share of its entries, the one that `sum` and `add` work on. Gives its squared length. */
  select(entries: Int32Array, dropout = 0, seed = 0): number {
    copyIntegers(entries, this.entries);
    return this.kernel.gather(dropout > 0 ? this.kernel.dropOut(entries.length, dropout, seed) : entries.length);
  }

  /** Sets `vector` to the review's features times their rows. */
  sum(): void {
    this.kernel.sum();
  }

  /** Adds `vector`, times each feature's value, to that feature's row. */
  add(): void {
    this.vector[this.width - 1] = 0;
    this.kernel.add();
  }

  /** Multiplies every weight, and leaves the features' scales. */
  scaleWeights(factor: number): void {
    for (let cell = 0; cell < this.cells.length; cell++) if ((cell + 1) % this.width !== 0) this.cells[cell] *= factor;
  }
}
