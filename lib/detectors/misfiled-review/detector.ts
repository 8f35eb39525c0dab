import { z } from 'zod';
import type { Product } from '../../analysis/products/product';
import type { Corpus } from '../../analysis/text/corpus';
import { TokenKind } from '../../analysis/text/lexicon';
import { spellingAt } from '../../analysis/text/terms';
import { highest } from '../../support/collections';
import { logistic, range, rounded } from '../../support/numbers';
import { categoryName, listed } from '../../support/wording';
import type { CategoryJudge, Opinion } from '../category-judge';
import { directDetector } from '../detector';
import type { Found } from '../finding';
import { quoteOf } from '../quotes';
import { Home } from './home';

// These numbers and those of home.ts were chosen for precision and recall on planted reviews; see docs/findings.md.

/** A review with fewer distinct content words is too short to tell. */
const MIN_WORDS = 8;
/** With fewer reviews, an odd review cannot be told from an odd product. */
const MIN_PRODUCT_REVIEWS = 4;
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

const fields = z.object({
  review_id: z.string(),
  /** Null where the shop has one category, or the review points to no other. */
  suggested_category: z.string().nullable(),
});

/** The first quote is the review itself, and any other is a typical review of the product. */
const evidence = z.object({
  /** That the review is about another product. */
  probability: z.number().describe('Probability'),
  product_reviews: z.int(),
  /** Words of the review that point elsewhere. */
  foreign_words: z.array(z.string()),
  /** Words that the product's other reviews are known by. */
  product_words: z.array(z.string()),
});

type MisfiledReview = Found<typeof fields, typeof evidence>;

export const misfiledReview = directDetector({
  kind: 'misfiled_review',
  wording: {
    one: 'Misfiled review',
    many: 'Misfiled reviews',
    heading: 'Reviews on the wrong product',
    meaning: 'Reviews about another product',
    advice: 'Read the review, and move or remove it if it is about something else.',
  },
  priority: 20,
  needs: ['products', 'text', 'judge'],
  fields,
  evidence,
  find: (product, { filing }) => (filing ? find(product, filing.opinion, filing.judge) : []),
  partOf: ({ review_id }) => review_id,
  unless: 'miscategorized_product',
});

/** Reviews that fit another class far better than they fit the product's title and other reviews. */
function find(product: Product, opinion: Opinion, judge: CategoryJudge): MisfiledReview[] {
  if (product.reviews.length < MIN_PRODUCT_REVIEWS) return [];
  const home = new Home(product, opinion, judge);
  const findings: MisfiledReview[] = [];
  for (let review = 0; review < product.reviews.length; review++) {
    const words = product.wordCount(review);
    if (words < MIN_WORDS) continue;
    const { logRatio, rival } = home.classEvidence(review);
    if (logRatio < CLEARLY_AT_HOME) continue;
    let wordEvidence = 0;
    for (let at = product.words.starts[review]; at < product.words.starts[review + 1]; at++) {
      wordEvidence += home.wordEvidence(at, words, rival);
    }
    const logOdds = PRIOR_LOG_ODDS + logRatio + (WORD_WEIGHT * wordEvidence) / Math.sqrt(words);
    if (logOdds > 0 && !isInAnotherLanguage(product.corpus, review))
      findings.push(describe(home, review, rival, logOdds));
  }
  return findings;
}

/** All its words would be foreign to the product, whatever it is about. It is told by its lack of stop words. */
function isInAnotherLanguage({ lexicon, tokens, starts }: Corpus, review: number): boolean {
  const stopShare = (some: Int32Array): number =>
    some.filter((token) => lexicon.kinds.items[token] === TokenKind.Stop).length / some.length;
  const usual = stopShare(tokens.subarray(0, LANGUAGE_SAMPLE));
  return stopShare(tokens.subarray(starts[review], starts[review + 1])) < usual / 3;
}

function describe(home: Home, review: number, rival: number, logOdds: number): MisfiledReview {
  const { product, judge, portrait } = home;
  const words = product.wordCount(review);
  const places = range(words).map((i) => product.words.starts[review] + i);
  const foreignWords = highest(places, 4, (at) => home.wordEvidence(at, words, rival)).map((at) =>
    spellingAt(product.corpus, product.words.positions[at]),
  );
  const suggested = judge.knowsCategories && judge.classes[rival] !== product.category ? judge.classes[rival] : null;
  const quoted = (list: string[]): string => listed(list.slice(0, 3).map((word) => `"${word}"`));
  const readsLike = suggested ? `a review of a product in ${categoryName(suggested)}` : 'a review of another product';
  const contrast = portrait.words.length > 0 ? `, while the other reviews speak of ${quoted(portrait.words)}` : '';
  const { review_id } = product.reviews[review];
  return {
    review_id,
    suggested_category: suggested,
    // The probability is 1.000 for all clear cases, so the rank comes from the log-odds.
    score: rounded(logistic(logOdds / 4), 4),
    reason: `It reads like ${readsLike}: it speaks of ${quoted(foreignWords)}${contrast}.`,
    evidence: {
      probability: rounded(logistic(logOdds)),
      product_reviews: product.reviews.length,
      foreign_words: foreignWords,
      product_words: portrait.words,
      quotes: [...new Set([review, portrait.typical])].map((quotedReview) => quoteOf(product.reviews[quotedReview])),
    },
  };
}
