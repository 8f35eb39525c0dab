import type { Review, ReviewText } from '../../reviews/review';
import { shortened } from '../../support/wording';
import type { Quote } from '../products/quote';
import { writtenHeadline } from '../text/corpus';

export type QuotableReview = ReviewText & Pick<Review, 'review_id' | 'review_date' | 'star_rating'>;

const QUOTE_LENGTH = 220;
/** Characters of a long sentence that are kept before the words. */
const LEAD = 110;
/** A sentence shorter than this is quoted with what follows it. */
const SHORT_SENTENCE = 50;

/** The sentence in which a review uses some words, as the tokenizer spells them; failing that, its start. */
export function sentenceQuote(review: QuotableReview, words = ''): Quote {
  const { review_id, review_date, star_rating } = review;
  const body = (review.review_body ?? '').replace(/\s+/g, ' ');
  const at = body.toLowerCase().replaceAll('’', "'").indexOf(words);
  const headline = at < 0 || words === '' ? writtenHeadline(review) : null;
  const text = at < 0 || words === '' ? body : sentenceAt(body, at, words.length);
  return {
    review_id,
    review_date,
    star_rating,
    headline: headline && shortened(headline, LEAD),
    text: shortened(text, QUOTE_LENGTH),
  };
}

function sentenceAt(body: string, at: number, length: number): string {
  const opening = Math.max(...['. ', '! ', '? '].map((end) => body.lastIndexOf(end, at)));
  const start = opening < 0 ? 0 : opening + 2;
  const from = at - start > LEAD ? Math.min(at, body.indexOf(' ', at - LEAD) + 1 || at) : start;
  const least = Math.max(at + length, from + SHORT_SENTENCE);
  const closing = body.slice(least).search(/[.!?](?: |$)/);
  return (from > start ? '…' : '') + body.slice(from, closing < 0 ? undefined : least + closing + 1);
}
