import type { Review, ReviewText } from '../../reviews/review';
import { shortened } from '../../support/wording';
import type { Quote } from '../products/quote';
import { writtenHeadline } from '../text/corpus';

export type QuotableReview = ReviewText & Pick<Review, 'review_id' | 'review_date' | 'star_rating'>;

const QUOTE_LENGTH = 220;
const HEADLINE_LENGTH = 110;

export function openingQuote(review: QuotableReview): Quote {
  const { review_id, review_date, star_rating } = review;
  const headline = writtenHeadline(review);
  return {
    review_id,
    review_date,
    star_rating,
    headline: headline && shortened(headline, HEADLINE_LENGTH),
    text: shortened((review.review_body ?? '').replace(/\s+/g, ' '), QUOTE_LENGTH),
  };
}
