import { readReviews } from '../lib/hosts/local/input/read-reviews';
import { REVIEW_COLUMNS } from '../lib/reviews/columns/schema';
import type { Review } from '../lib/reviews/review';

export async function allReviews(path: string): Promise<Review[]> {
  const reviews: Review[] = [];
  for await (const batch of readReviews([path], {})) reviews.push(...batch);
  return reviews;
}

export const flat = (text: string | null): string => (text ?? '').replace(/[\t\r\n]+/g, ' ');

export const TSV_HEADER = `${REVIEW_COLUMNS.join('\t')}\n`;

/** In Amazon's layout. */
export function tsvLine(review: Review): string {
  const cellOf = (value: Review[keyof Review]): string =>
    typeof value === 'boolean' ? (value ? 'Y' : 'N') : flat(value === null ? null : String(value));
  return `${REVIEW_COLUMNS.map((column) => cellOf(review[column])).join('\t')}\n`;
}
