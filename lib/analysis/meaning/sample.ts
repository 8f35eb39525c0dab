import { hashText } from '../../support/hash';
import { compareText } from '../../support/numbers';
import { clausesOf } from '../text/clauses';
import type { MeaningLesson, SampledReview } from './lesson';

/** In clauses. The unhappy ones are where themes are discovered. */
const SIZES = { typical: 4000, unhappy: 8000 };
/** Of the unhappy clauses, so that a best seller does not crowd out the other products. */
const MOST_OF_ONE_PRODUCT = 1200;

/** In an order that depends on nothing but the seed and each review's id. */
export function inDrawnOrder({ sample, seed }: MeaningLesson): SampledReview[] {
  return sample
    .map((review) => ({ review, draw: hashText(review.review_id, seed) }))
    .sort((a, b) => a.draw - b.draw || compareText(a.review.review_id, b.review.review_id))
    .map(({ review }) => review);
}

/** The reviews that the encoder reads for training: first so many `typical` ones, and then unhappy ones. */
export function sampleOf(lesson: MeaningLesson): { reviews: SampledReview[]; typical: number } {
  // A small budget is not all spent on training.
  const scale = Math.min(1, lesson.budget / 2 / (SIZES.typical + SIZES.unhappy));
  const reviews: SampledReview[] = [];
  const ofProduct = new Map<string | null, number>();
  let [typical, clauses] = [0, 0];
  for (const review of inDrawnOrder(lesson)) {
    const isTypical = clauses < scale * SIZES.typical;
    const had = ofProduct.get(review.product_id) ?? 0;
    if (!isTypical && ((review.star_rating ?? 3) > 3 || had >= MOST_OF_ONE_PRODUCT)) continue;
    const { length } = clausesOf(review);
    reviews.push(review);
    clauses += length;
    if (isTypical) typical++;
    else if (review.product_id !== null) ofProduct.set(review.product_id, had + length);
    if (clauses >= scale * (SIZES.typical + SIZES.unhappy) || (!lesson.discovers && clauses >= SIZES.typical)) break;
  }
  return { reviews, typical };
}
