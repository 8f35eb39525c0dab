import { fitLinear } from '../../lib/analysis/models/fit';
import { Product } from '../../lib/analysis/products/product';
import { REVIEW_COLUMNS } from '../../lib/reviews/columns/schema';
import { pick } from '../../lib/support/random';

let serial = 0;

export function aReview(fields = {}) {
  return {
    ...Object.fromEntries(REVIEW_COLUMNS.map((column) => [column, null])),
    review_id: `R${++serial}`,
    ...fields,
  };
}

export function dayNumber(day) {
  return new Date(Date.UTC(2022, 0, 1 + day)).toISOString().slice(0, 10);
}

/** A product with a review a day, whose fields `fieldsOf(i)` gives. */
export function aProduct(id, reviews, fieldsOf) {
  return new Product(
    Array.from({ length: reviews }, (_, i) => aReview({ product_id: id, review_date: dayNumber(i), ...fieldsOf(i) })),
  );
}

/** Made-up words of a subject, the first ones far commoner than the last. */
export function wordsOf(subject, count, random, vocabulary = 60) {
  return Array.from({ length: count }, () => `${subject}${Math.floor(vocabulary * random() ** 2)}x`).join(' ');
}

/** Stars in the J shape of real shops, lowered by about `drop`. */
export function starsOf(random, drop = 0) {
  return random() < drop / 2.5 ? pick([1, 1, 2], random) : pick([5, 5, 5, 5, 5, 5, 4, 4, 3, 1], random);
}

export const fitHere = async (problem) => fitLinear(problem);

export function tsvOf(reviews) {
  const lines = reviews.map((review) => REVIEW_COLUMNS.map((column) => review[column] ?? '').join('\t'));
  return `${[REVIEW_COLUMNS.join('\t'), ...lines].join('\n')}\n`;
}
