import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { Review } from '../lib/reviews/review';
import { groupBy } from '../lib/support/collections';
import { pick, seededRandom } from '../lib/support/random';
import { allReviews, flat, TSV_HEADER, tsvLine } from './catalog';

const sentencesOf = (review: Review): string[] => flat(review.review_body).split(/(?<=[.!?]) +/);
const shelfOf = (review: Review): string => `${review.product_category} ${review.star_rating}`;

/** Reviews for each customer, on average. */
const REVIEWS_PER_CUSTOMER = 2;

/**
 * Writes `rows` reviews in Amazon's layout, for measuring speed only. The catalog is repeated under fresh ids, which
 * keeps its skew of reviews per product, and each body is as many sentences drawn from its category and rating, so
 * that deduplication cannot shrink it. The first `bestSeller` reviews all go to one product.
 */
export async function recombine(
  catalogPath: string,
  path: string,
  rows: number,
  bestSeller = 0,
  fieldsOf: (row: number) => Partial<Review> = () => ({}),
): Promise<void> {
  const catalog = await allReviews(catalogPath);
  const shelves = new Map(
    Array.from(groupBy(catalog, shelfOf), ([shelf, reviews]) => [shelf, reviews.flatMap(sentencesOf)]),
  );
  const lengths = catalog.map((review) => sentencesOf(review).length);
  const random = seededRandom(1);

  function line(row: number): string {
    const copy = Math.floor(row / catalog.length);
    // The last, partial copy must not be only the catalog's first categories.
    const model = (copy + 1) * catalog.length > rows ? Math.floor(random() * catalog.length) : row % catalog.length;
    const original = catalog[model];
    const sentences = shelves.get(shelfOf(original)) as string[];
    const product = row < bestSeller ? 'BEST-SELLER' : `${original.product_id}-${copy}`;
    return tsvLine({
      ...original,
      review_id: `R${row}`,
      customer_id: `C${Math.floor((random() ** 2 * rows) / REVIEWS_PER_CUSTOMER)}`,
      product_id: product,
      product_parent: product,
      vine: original.vine ?? false,
      verified_purchase: original.verified_purchase ?? false,
      review_body: Array.from({ length: lengths[model] }, () => pick(sentences, random)).join(' '),
      ...fieldsOf(row),
    });
  }

  await pipeline(function* () {
    yield TSV_HEADER;
    for (let from = 0; from < rows; from += 1000) {
      yield Array.from({ length: Math.min(1000, rows - from) }, (_, i) => line(from + i)).join('');
    }
  }, createWriteStream(path));
}
