import { groupOf } from './features';

/** The features that a model knows. A feature's cell is the top `bits` bits of its hash. */
export interface FeatureSet {
  bits: number;
  /** A feature's number is its place here. The commonest come first, so that their rows share few pages of memory. */
  cells: Int32Array;
}

/** With 2^24 cells, about one unknown feature in a hundred is taken for a known one. */
const BITS = { least: 16, most: 24 };
/** A census cell holds a count in its low six bits, and the group of the last feature counted in its top two. */
const COUNT_MASK = 63;

/** Counts how often each cell occurs, in one byte each. */
export class FeatureCensus {
  private readonly bits: number;
  private readonly cells: Uint8Array;

  constructor(expectedOccurrences: number) {
    this.bits = Math.max(BITS.least, Math.min(BITS.most, Math.ceil(Math.log2(8 * expectedOccurrences))));
    this.cells = new Uint8Array(2 ** this.bits);
  }

  add(hashes: Int32Array, length: number): void {
    const { cells } = this;
    const shift = 32 - this.bits;
    for (let i = 0; i < length; i++) {
      const count = (cells[hashes[i] >>> shift] & COUNT_MASK) + 1;
      cells[hashes[i] >>> shift] = (groupOf(hashes[i]) << 6) | (count - (count >>> 6));
    }
  }

  /** The cells that occur at least twice, or as much more often as it takes to leave at most `limit`. */
  commonest(limit: number): { features: FeatureSet; groups: Uint8Array } {
    const { cells } = this;
    const atLeast = new Int32Array(COUNT_MASK + 2);
    for (let cell = 0; cell < cells.length; cell++) if (cells[cell] !== 0) atLeast[cells[cell] & COUNT_MASK]++;
    for (let count = COUNT_MASK - 1; count > 0; count--) atLeast[count] += atLeast[count + 1];
    let least = 2;
    while (least < COUNT_MASK && atLeast[least] > limit) least++;

    const kept = new Int32Array(atLeast[least]);
    // The cells of each count begin where those of all higher counts end.
    const next = atLeast.slice(1);
    for (let cell = 0; cell < cells.length; cell++) {
      const count = cells[cell] & COUNT_MASK;
      if (count >= least) kept[next[count]++] = cell;
    }
    return { features: { bits: this.bits, cells: kept }, groups: Uint8Array.from(kept, (cell) => cells[cell] >>> 6) };
  }
}
