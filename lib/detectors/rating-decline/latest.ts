import { meanStars, monthsBetween } from '../../analysis/products/timeline';
import type { ProductReview } from '../../reviews/review';
import { MIN_SIDE } from './change-point';

const MAX_LATEST = 100;

/**
 * The ratings since a fall that tell how the product stands now: their last third, unless that has recovered to `level`
 * and the last month has not. The month is taken both as the chart shows it and as counted back from the last review.
 */
export function latestRatings(since: ProductReview[], level: number): ProductReview[] {
  const until = since[since.length - 1].review_date as string;
  const spans = [
    since.slice(-Math.max(MIN_SIDE, Math.min(MAX_LATEST, Math.ceil(since.length / 3)))),
    since.filter((review) => monthsBetween(review.review_date as string, until) <= 1),
    since.filter((review) => review.review_date?.startsWith(until.slice(0, 7))),
  ];
  return spans.find((span) => (meanStars(span) as number) < level) ?? spans[0];
}
