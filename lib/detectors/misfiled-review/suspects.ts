import type { Corpus } from '../../analysis/text/corpus';
import { TokenKind } from '../../analysis/text/lexicon';
import type { Home } from './home';

// These numbers and those of home.ts were chosen for precision and recall on planted reviews; see docs/methods/findings.md.

/** A review with fewer distinct content words is too short for its words to tell. */
export const MIN_WORDS = 8;
/** The natural log of the odds that an unread review is misfiled: 1 to 33. */
const PRIOR_LOG_ODDS = -3.5;
/** A log likelihood ratio, of 20 to 1. Where a review's subject favours its product this much, its words are not weighed. */
const CLEARLY_AT_HOME = -3;
/**
 * The words of one review are far from independent, so their summed log likelihood ratios are divided by the square
 * root of their number, and multiplied by this. Eight words then count about in full, and a hundred as 27.
 */
const WORD_WEIGHT = 2.7;
/** In tokens, from a product's oldest review on: enough to tell the share of stop words in its usual language. */
const LANGUAGE_SAMPLE = 2000;

export interface Suspect {
  /** Its place in the product. */
  review: number;
  /** The likeliest foreign class. */
  rival: number;
  /** That it is about another product. */
  logOdds: number;
}

/** The reviews whose subject and words give log-odds above `least`. */
export function suspectsByWords(home: Home, least = 0, minWords = MIN_WORDS): Suspect[] {
  const { product } = home;
  const suspects: Suspect[] = [];
  for (let review = 0; review < product.reviews.length; review++) {
    const words = product.wordCount(review);
    if (words < minWords) continue;
    const { logRatio, rival } = home.classEvidence(review);
    if (logRatio < CLEARLY_AT_HOME) continue;
    let wordEvidence = 0;
    for (let at = product.words.starts[review]; at < product.words.starts[review + 1]; at++) {
      wordEvidence += home.wordEvidence(at, words, rival);
    }
    const logOdds = PRIOR_LOG_ODDS + logRatio + (WORD_WEIGHT * wordEvidence) / Math.sqrt(words);
    if (logOdds > least && !isInAnotherLanguage(product.corpus, review)) suspects.push({ review, rival, logOdds });
  }
  return suspects;
}

/** All its words would be foreign to the product, whatever it is about. It is told by its lack of stop words. */
function isInAnotherLanguage({ lexicon, tokens, starts }: Corpus, review: number): boolean {
  const stopShare = (some: Int32Array): number =>
    some.filter((token) => lexicon.kinds.items[token] === TokenKind.Stop).length / some.length;
  const usual = stopShare(tokens.subarray(0, LANGUAGE_SAMPLE));
  return stopShare(tokens.subarray(starts[review], starts[review + 1])) < usual / 3;
}
