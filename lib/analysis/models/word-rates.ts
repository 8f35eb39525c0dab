import type { IntIndex } from '../../support/int-index';
import { range } from '../../support/numbers';
import type { TermSets } from '../text/terms';
import type { Examples } from './cross-fit';

/** How many reviews of each fold and class use each word. */
export interface WordCounts {
  /** Stem hashes. */
  words: Int32Array;
  /** `counts[(fold * words + word) * classes + class]`, and likewise without the word in `totals`. */
  counts: Int32Array;
  /** Uses of all words, those too rare to be listed included. */
  totals: Int32Array;
  folds: number;
  classes: number;
}

const MAX_COUNTS = 4_000_000;
/** The share of any word, however rare: about once in ten thousand reviews. */
const FLOOR = 2e-6;
/** Uses of words in general that each class's own are smoothed with. */
const SMOOTHING = 20_000;

export function countWords(sets: TermSets, examples: Examples): WordCounts {
  const [folds, classes] = [examples.foldCount, examples.classes.length];
  const { reviewCounts } = sets;
  const kept = range(reviewCounts.length)
    .filter((term) => reviewCounts[term] > 1)
    .sort((a, b) => reviewCounts[b] - reviewCounts[a] || a - b)
    .subarray(0, Math.floor(MAX_COUNTS / (folds * classes)));
  const wordOfTerm = new Int32Array(reviewCounts.length).fill(-1);
  kept.forEach((term, word) => {
    wordOfTerm[term] = word;
  });
  const counts = new Int32Array(folds * kept.length * classes);
  const totals = new Int32Array(folds * classes);
  examples.reviews.forEach((review, i) => {
    const [fold, label] = [examples.folds[i], examples.labels[i]];
    totals[fold * classes + label] += sets.starts[review + 1] - sets.starts[review];
    for (let at = sets.starts[review]; at < sets.starts[review + 1]; at++) {
      const word = wordOfTerm[sets.terms[at]];
      if (word >= 0) counts[(fold * kept.length + word) * classes + label]++;
    }
  });
  return { words: kept.map((term) => sets.index.keys.items[term]), counts, totals, folds, classes };
}

/** The share that each word has of all words used, outside one fold: a product never vouches for itself. */
export class WordRates {
  private readonly classes: number;
  private readonly totals: Float64Array;
  /** Both end in a row for the words that are not listed. */
  private readonly counts: Float32Array;
  private readonly general: Float32Array;

  constructor(
    stored: WordCounts,
    heldOutFold: number,
    private readonly index: IntIndex,
  ) {
    const { classes, words } = stored;
    const cells = words.length * classes;
    this.classes = classes;
    this.totals = new Float64Array(classes);
    this.counts = new Float32Array(cells + classes);
    for (let fold = 0; fold < stored.folds; fold++) {
      if (fold === heldOutFold) continue;
      for (let c = 0; c < classes; c++) this.totals[c] += stored.totals[fold * classes + c];
      for (let cell = 0; cell < cells; cell++) this.counts[cell] += stored.counts[fold * cells + cell];
    }
    this.general = new Float32Array(words.length + 1).fill(FLOOR);
    for (let cell = 0; cell < cells; cell++) {
      this.general[Math.floor(cell / classes)] += this.counts[cell] / (this.totals[cell % classes] || 1) / classes;
    }
  }

  /** The number by which the other methods know a stem. */
  wordOf(stem: number): number {
    const word = this.index.find(stem);
    return word < 0 ? this.index.size : word;
  }

  /** With every class counting equally. */
  inGeneral(word: number): number {
    return this.general[word];
  }

  inClass(word: number, label: number): number {
    const uses = this.counts[word * this.classes + label];
    return (uses + SMOOTHING * this.general[word]) / (this.totals[label] + SMOOTHING);
  }
}
