import type { Product } from '../../analysis/products/product';
import { spellingAt, wordSets } from '../../analysis/text/terms';
import { highest } from '../../support/collections';
import { range } from '../../support/numbers';
import type { CategoryJudge, Opinion } from '../category-judge';

/**
 * In words. A product's own word counts are smoothed with this many drawn at its category's rates, which is about what
 * fifty reviews hold. So a product with few reviews is judged mostly by its category.
 */
const CATEGORY_SMOOTHING = 2000;
/** A word of the title counts as if this share of the product's reviews, and one more, had used it. */
const TITLE_SHARE = 0.2;
/** A class stops being foreign to a product once it has this share of the probability of the product's reviews. */
const AT_HOME_SHARE = 1 / 3;
/** In words. It is added to a review's length, so that a very short review does not pass for the typical one. */
const LENGTH_PADDING = 20;
/** A word with a smaller share of all the words in the shop's reviews is hardly used there. */
const RARE = 1e-4;

interface Portrait {
  words: string[];
  typical: number;
}

/** What a product's reviews are like, with any one of them left out. Evidence is positive against the product. */
export class Home {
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

  /** The share of a review's words that are rare in the shop, and that the product's title and other reviews lack. */
  shareOfNewWords(review: number): number {
    const { terms, starts, reviewCounts } = this.product.words;
    const used = terms.subarray(starts[review], starts[review + 1]);
    const isNew = (term: number): boolean =>
      reviewCounts[term] + this.titleUses[term] === 1 && this.opinion.rates.inGeneral(this.catalogWords[term]) < RARE;
    return used.filter(isNew).length / used.length;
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
      return known.filter((term) => used.includes(term)).length / (LENGTH_PADDING + used.length);
    });
    const spell = (term: number): string => spellingAt(corpus, words.positions[words.terms.indexOf(term)]);
    this.portraitCache = { words: known.map(spell), typical };
    return this.portraitCache;
  }
}
