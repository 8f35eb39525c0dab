import type { ProductReview } from '../../reviews/review';
import { groupBy } from '../../support/collections';
import { meanOf, rounded } from '../../support/numbers';

export interface MonthOfRatings {
  /** `YYYY-MM`. */
  month: string;
  reviews: number;
  rated_reviews: number;
  mean_stars: number | null;
}

/** Null without ratings. */
export function meanStars(reviews: readonly Pick<ProductReview, 'star_rating'>[]): number | null {
  const mean = meanOf(reviews.map((review) => review.star_rating));
  return mean === null ? null : rounded(mean);
}

/** The months that have reviews, in the order of the reviews. */
export function timelineOf(reviews: readonly ProductReview[]): MonthOfRatings[] {
  const dated = reviews.filter((review) => review.review_date !== null);
  return Array.from(
    groupBy(dated, (review) => (review.review_date as string).slice(0, 7)),
    ([month, ofMonth]) => ({
      month,
      reviews: ofMonth.length,
      rated_reviews: ofMonth.filter((review) => review.star_rating !== null).length,
      mean_stars: meanStars(ofMonth),
    }),
  );
}

const DAYS_PER_MONTH = 30.44;
/** Months after which a change counts half as urgent. */
const HALF_LIFE = 18;

export function monthsBetween(from: string, until: string): number {
  return (Date.parse(until) - Date.parse(from)) / 86_400_000 / DAYS_PER_MONTH;
}

/** 1 for a change at the end of the data, falling towards 0.2 for one long before. */
export function recency(since: string, lastDate: string): number {
  return 0.2 + 0.8 * 0.5 ** (Math.max(0, monthsBetween(since, lastDate)) / HALF_LIFE);
}
