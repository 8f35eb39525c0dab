import type { Review, ReviewText } from '../../reviews/review';
import { compareText } from '../../support/numbers';
import { type Corpus, corpusOf } from '../text/corpus';
import type { Examples } from './cross-fit';
import { authorshipOf, type Folds, foldFinder, planFolds, type SplitReview } from './folds';

export type TrainingReview = SplitReview & ReviewText & Pick<Review, 'product_category' | 'star_rating'>;

/** The sample, tokenized and split once for every model. */
export interface TrainingSet {
  reviews: TrainingReview[];
  corpus: Corpus;
  folds: Folds;
  /** By review. */
  foldOf: Int32Array;
  seed: number;
}

/** A model, or the plain reason why the reviews cannot support one. */
export type Trained<Model> = { model: Model; skipped?: undefined } | { model: null; skipped: string };

/** Keeps one copy of a review that a shop repeats across variants, after the copies have tied their products together. */
export function trainingSetOf(sample: TrainingReview[], seed: number, foldCount = 4): TrainingSet {
  const categories = [...new Set(sample.map((review) => review.product_category))];
  const numbers = new Map(categories.map((category, number) => [category, number]));
  const strata = sample.map((review) => numbers.get(review.product_category) as number);
  const authorships = sample.map(authorshipOf);
  const folds = planFolds(sample, authorships, strata, foldCount, seed);
  const seen = new Set<number>();
  const reviews = sample.filter((_, i) => {
    const authorship = authorships[i];
    return authorship === null || (!seen.has(authorship) && seen.add(authorship));
  });
  return { reviews, corpus: corpusOf(reviews), folds, foldOf: Int32Array.from(reviews, foldFinder(folds)), seed };
}

/** The reviews to which `classOf` gives a class. Classes are in alphabetical order. */
export function examplesOf(
  set: TrainingSet,
  classOf: (review: TrainingReview, position: number) => string | null,
): Examples {
  const names = set.reviews.map(classOf);
  const classes = [...new Set(names)].filter((name) => name !== null).sort(compareText);
  const labels = new Map(classes.map((name, label) => [name, label]));
  const reviews = Int32Array.from(names.keys()).filter((review) => names[review] !== null);
  return {
    reviews,
    labels: reviews.map((review) => labels.get(names[review] as string) as number),
    folds: reviews.map((review) => set.foldOf[review]),
    classes,
    foldCount: set.folds.count,
  };
}

/** Whether every fold leaves something to train on. It does not when all examples are of one product. */
export function spansFolds({ folds }: Examples): boolean {
  return folds.some((fold) => fold !== folds[0]);
}
