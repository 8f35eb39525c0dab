import { type Address, startKernel } from '../../support/kernels';
import type { FeatureSet } from './feature-set';
import { type FeatureWriter, MAX_FEATURES_PER_TOKEN, MAX_TOKENS } from './features';

/** An entry is one feature of one review: `feature << 4 | count`. */
export const MAX_COUNT = 15;
export const MAX_ROW_ENTRIES = MAX_TOKENS * MAX_FEATURES_PER_TOKEN;

export const featureOf = (entry: number): number => entry >>> 4;

/** Each repeat of a word says less than the one before. */
export const countWeight = (count: number): number => (count === 0 ? 0 : 1 + Math.log(count));

/** kernels/features.ts. */
interface Kernel {
  row: Address;
  reserve(features: number, cellBits: number, rowLength: number): void;
  learn(feature: number, cell: number): void;
  count(length: number): number;
}

/** Counts the features of one review at a time, leaving out those that the set lacks. */
export class EntryCounter {
  private readonly kernel = startKernel<Kernel>('features');
  private readonly row: Int32Array;

  constructor({ cells, bits }: FeatureSet) {
    const { kernel } = this;
    kernel.reserve(cells.length, bits, MAX_ROW_ENTRIES);
    for (let feature = 0; feature < cells.length; feature++) kernel.learn(feature, cells[feature]);
    this.row = new Int32Array(kernel.memory.buffer, kernel.row.value, MAX_ROW_ENTRIES);
  }

  /** Gives the entries of a review. They are valid until the next call. */
  entriesOf(writer: FeatureWriter, review: number): Int32Array {
    return this.row.subarray(0, this.kernel.count(writer.write(review, this.row)));
  }
}
