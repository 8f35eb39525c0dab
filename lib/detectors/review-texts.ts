import type { Product } from '../analysis/products/product';
import { sentencesOf } from '../analysis/text/sentences';

/** Distinct content words from which a review is likely to say what the product is. */
const TELLING_WORDS = 8;

/** Headline and body as one text, of which the encoder reads the start. */
export const textOf = (product: Product, review: number): string => sentencesOf(product.reviews[review]).join(' ');

/** A few reviews to stand for the product, long ones first. The oldest are taken, so new ones seldom change them. */
export function sampleTexts(product: Product, most: number, without: ReadonlySet<number> = new Set()): string[] {
  const length = (review: number): number => Math.min(TELLING_WORDS, product.wordCount(review));
  return [...product.reviews.keys()]
    .filter((review) => length(review) > 0 && !without.has(review))
    .sort((a, b) => length(b) - length(a))
    .slice(0, most)
    .map((review) => textOf(product, review));
}
