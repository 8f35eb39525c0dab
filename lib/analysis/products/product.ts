import type { ProductReview } from '../../reviews/review';
import { commonest } from '../../support/collections';
import { type Corpus, corpusOf } from '../text/corpus';
import { type TermSets, wordSets } from '../text/terms';

/** All that is known of one product, tokenized once for every detector. */
export class Product {
  readonly id: string;
  readonly title: string | null;
  readonly category: string | null;
  readonly corpus: Corpus;
  private wordCache?: TermSets;

  /** `reviews` are oldest first, with any that have no date at the end. */
  constructor(readonly reviews: readonly ProductReview[]) {
    this.id = reviews[0].product_id ?? '';
    this.title = commonest(reviews.map((review) => review.product_title));
    this.category = commonest(reviews.map((review) => review.product_category));
    this.corpus = corpusOf(reviews);
  }

  get words(): TermSets {
    this.wordCache ??= wordSets(this.corpus);
    return this.wordCache;
  }

  /** How many distinct content words a review has. */
  wordCount(review: number): number {
    return this.words.starts[review + 1] - this.words.starts[review];
  }

  /** The title as a corpus of one review. */
  titleCorpus(): Corpus {
    return corpusOf([{ review_headline: null, review_body: this.title }], this.corpus.lexicon);
  }
}
