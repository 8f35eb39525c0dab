import { copyIntegers } from '../../support/numbers';
import type { Corpus } from './corpus';
import { EntryCounter, MAX_ROW_ENTRIES } from './entry-counter';
import { FeatureCensus, type FeatureSet } from './feature-set';
import { MAX_FEATURES_PER_TOKEN, type Recipe } from './features';

/** A sparse matrix of reviews by features, in memory that worker threads share. */
export interface FeatureRows {
  features: FeatureSet;
  /** By feature: its group in the recipe. */
  groups: Uint8Array;
  entries: Int32Array;
  starts: Int32Array;
}

/** Enough text to tell the commonest features by. */
const CENSUS_TOKENS = 8_000_000;

/** The given reviews of a corpus as rows over at most `maxFeatures` of their commonest features. */
export function featureRows(corpus: Corpus, reviews: Int32Array, recipe: Recipe, maxFeatures: number): FeatureRows {
  const mostEntries = corpus.tokens.length * MAX_FEATURES_PER_TOKEN;
  const writer = recipe.writerFor(corpus);
  const hashes = new Int32Array(MAX_ROW_ENTRIES);
  const census = new FeatureCensus(mostEntries);
  const stride = Math.ceil(corpus.tokens.length / CENSUS_TOKENS) || 1;
  for (let row = 0; row < reviews.length; row += stride) census.add(hashes, writer.write(reviews[row], hashes));
  const { features, groups } = census.commonest(maxFeatures);

  const counter = new EntryCounter(features);
  // Pages that are never written take no memory.
  const entries = sharedIntegers(Math.min(mostEntries, reviews.length * MAX_ROW_ENTRIES));
  const starts = sharedIntegers(reviews.length + 1);
  for (let row = 0; row < reviews.length; row++) {
    const found = counter.entriesOf(writer, reviews[row]);
    copyIntegers(found, entries, starts[row]);
    starts[row + 1] = starts[row] + found.length;
  }
  return { features, groups, entries: entries.subarray(0, starts[reviews.length]), starts };
}

export function entriesOfRow({ entries, starts }: FeatureRows, row: number): Int32Array {
  return entries.subarray(starts[row], starts[row + 1]);
}

function sharedIntegers(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4 * length));
}
