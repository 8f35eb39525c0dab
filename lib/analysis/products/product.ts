import type { ProductReview } from '../../reviews/review';
import { commonest } from '../../support/collections';
import { type Corpus, corpusOf, corpusOfTexts } from '../text/corpus';
import { type TermSets, wordSets } from '../text/terms';
import type { Note } from './notes';
import type { Grievance, Reading } from './reading';

/** Both lists are empty in a run without an encoder. */
export interface ProductMeaning {
  /** In step with the reviews. */
  readings: readonly Reading[];
  grievances: readonly Grievance[];
}

/** All that is known of one product, tokenized once for every detector. */
export class Product {
  readonly id: string;
  readonly title: string | null;
  readonly category: string | null;
  readonly corpus: Corpus;
  private wordCache?: TermSets;

  /** `reviews` are oldest first, with any that have no date at the end. `notes` are in step with them. */
  constructor(
    readonly reviews: readonly ProductReview[],
    readonly notes: readonly (Note | null)[] = [],
    readonly meaning: ProductMeaning = { readings: [], grievances: [] },
  ) {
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

  /** A value for each review: from its note where that has one, and from `score` for the others, whose places it gets. */
  noted<Value>(
    fromNote: (note: Note) => Value | undefined,
    score: (corpus: Corpus, places: number[]) => ArrayLike<Value>,
  ): Value[] {
    const values = this.reviews.map((_, i) => (this.notes[i] ? fromNote(this.notes[i]) : undefined));
    const places = [...values.keys()].filter((i) => values[i] === undefined);
    if (places.length === 0) return values as Value[];
    const isAll = places.length === values.length;
    const scored = score(
      isAll
        ? this.corpus
        : corpusOf(
            places.map((i) => this.reviews[i]),
            this.corpus.lexicon,
          ),
      places,
    );
    places.forEach((place, i) => {
      values[place] = scored[i];
    });
    return values as Value[];
  }

  /** The title as a corpus of one review. */
  titleCorpus(): Corpus {
    return corpusOfTexts([this.title ?? ''], this.corpus.lexicon);
  }
}
