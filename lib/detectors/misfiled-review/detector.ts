import type { Product } from '../../analysis/products/product';
import type { Corpus } from '../../analysis/text/corpus';
import { TokenKind } from '../../analysis/text/lexicon';
import { spellingAt, wordSets } from '../../analysis/text/terms';
import { highest } from '../../support/collections';
import { logistic, range, rounded } from '../../support/numbers';
import { categoryName, listed } from '../../support/wording';
import type { CategoryJudge, Opinion } from '../category-judge';
import type { MisfiledReview } from '../finding';
import { quoteOf } from '../quotes';

/** Distinct content words below which a review is too short to tell. */
const MIN_WORDS = 8;
/** With fewer, an odd review cannot be told from an odd product. */
const MIN_PRODUCT_REVIEWS = 4;
/** Before it is read, about one review in thirty could be misfiled. */
const PRIOR_LOG_ODDS = -3.5;
/** Where its subject speaks this strongly for the product, a review's words are not weighed. */
const CLEARLY_AT_HOME = -3;
/** Words of one review are far from independent, so their summed evidence counts as this over the root of their number. */
const WORD_WEIGHT = 2.7;
/** Uses of the category's words that a product's own are smoothed with: some fifty reviews' worth. */
const CATEGORY_SMOOTHING = 2000;
/** A word of the title counts as if this share of the product's reviews used it. */
const TITLE_SHARE = 0.2;
/** A class stops being foreign to a product once this share of its reviews' probability is there. */
const AT_HOME_SHARE = 1 / 3;
/** Tokens of a product that are enough to tell its usual language by. */
const LANGUAGE_SAMPLE = 2000;

/** Reviews that fit another class far better than they fit the product's title and other reviews. */
export function findMisfiledReviews(product: Product, opinion: Opinion, judge: CategoryJudge): MisfiledReview[] {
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

/** What a product's reviews are like, with any one of them left out. Evidence is positive against the product. */
class Home {
  /** The class that the product belongs to. */
  private readonly label: number;
  /** By class, summed over the reviews and one typical review of the product's class. */
  private readonly pooled: Float64Array;
  /** By term of the product. */
  private readonly catalogWords: Int32Array;
  private readonly titleUses: Float32Array;
  private portraitCache?: Portrait;

  constructor(
    readonly product: Product,
    private readonly opinion: Opinion,
    readonly judge: CategoryJudge,
  ) {
    this.label = opinion.home;
    this.pooled = opinion.totals.map((total, c) => total + judge.model.resemblance[this.label][c]);

    const { index } = product.words;
    this.catalogWords = index.keys.view().map((stem) => opinion.rates.wordOf(stem));
    this.titleUses = new Float32Array(index.size);
    for (const stem of wordSets(product.titleCorpus()).index.keys.view()) {
      const term = index.find(stem);
      if (term >= 0) this.titleUses[term] = 1 + TITLE_SHARE * product.reviews.length;
    }
  }

  /** The log of how much likelier the review is under a foreign class than under the product's mix of classes. */
  classEvidence(review: number): { logRatio: number; rival: number } {
    const probabilities = this.opinion.probabilities[review];
    const { shares } = this.judge;
    let [atHome, abroad, rival, rivalLikelihood] = [0, 0, this.label, 0];
    for (let c = 0; c < shares.length; c++) {
      const likelihood = probabilities[c] / shares[c];
      const share = (this.pooled[c] - probabilities[c]) / this.product.reviews.length;
      atHome += likelihood * share;
      if (this.judge.areAlike(c, this.label)) continue;
      const foreign = likelihood * Math.max(0, 1 - share / AT_HOME_SHARE);
      abroad += foreign / shares.length;
      if (foreign > rivalLikelihood) [rival, rivalLikelihood] = [c, foreign];
    }
    return { logRatio: Math.log(abroad / atHome), rival };
  }

  /**
   * The same for one word of a review that has `words` of them. Half of each side is language in general, since
   * any review wanders; that also bounds what one word can prove.
   */
  wordEvidence(at: number, words: number, rival: number): number {
    const { terms, reviewCounts } = this.product.words;
    const { rates } = this.opinion;
    const word = this.catalogWords[terms[at]];
    const uses = reviewCounts[terms[at]] - 1 + this.titleUses[terms[at]];
    const atHome =
      (uses + CATEGORY_SMOOTHING * rates.inClass(word, this.label)) / (terms.length - words + CATEGORY_SMOOTHING);
    return Math.log((rates.inClass(word, rival) + rates.inGeneral(word)) / (atHome + rates.inGeneral(word)));
  }

  /** The words that the product is known by, and a review that uses many of them. */
  get portrait(): Portrait {
    if (this.portraitCache) return this.portraitCache;
    const { words, corpus, reviews } = this.product;
    const salience = (term: number): number =>
      (words.reviewCounts[term] - 1) *
      Math.log(words.reviewCounts[term] / words.terms.length / this.opinion.rates.inGeneral(this.catalogWords[term]));
    const known = highest(range(words.index.size), 5, salience).filter((term) => salience(term) > 0);
    const [typical] = highest(range(reviews.length), 1, (review) => {
      const used = words.terms.subarray(words.starts[review], words.starts[review + 1]);
      return known.filter((term) => used.includes(term)).length / (20 + used.length);
    });
    const spell = (term: number): string => spellingAt(corpus, words.positions[words.terms.indexOf(term)]);
    this.portraitCache = { words: known.map(spell), typical };
    return this.portraitCache;
  }
}

interface Portrait {
  words: string[];
  typical: number;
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
    ...product.subject('misfiled_review', review_id),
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
