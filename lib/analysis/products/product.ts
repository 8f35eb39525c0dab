import { createHash } from 'node:crypto';
import type { Finding, FindingKind } from '../../detectors/finding';
import type { Review } from '../../reviews/review';
import { commonest } from '../../support/collections';
import { type Corpus, corpusOf } from '../text/corpus';
import { type TermSets, wordSets } from '../text/terms';

export type ProductReview = Omit<
  Review,
  'marketplace' | 'helpful_votes' | 'total_votes' | 'vine' | 'verified_purchase'
>;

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

  /** The fields that every finding starts with. The id depends only on the kind and on what the finding is about. */
  subject<Kind extends FindingKind>(kind: Kind, reviewId = ''): Subject<Kind> {
    return {
      id: createHash('sha256')
        .update(JSON.stringify([kind, this.id, reviewId]))
        .digest('hex')
        .slice(0, 16),
      kind,
      product_id: this.id,
      product_title: this.title,
      product_category: this.category,
    };
  }
}

export type Subject<Kind extends FindingKind> = { kind: Kind } & Pick<
  Finding,
  'id' | 'product_id' | 'product_title' | 'product_category'
>;
