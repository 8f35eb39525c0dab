import { monthsBetween } from '../analysis/products/timeline';
import { groupBy } from '../support/collections';
import { compareText, rounded, sumBy } from '../support/numbers';
import { categoryName } from '../support/wording';
import type { ProductDigest } from '../workspace/product-table';
import type { ProfileRow } from '../workspace/profile-table';

export interface ProductRow
  extends Pick<
    ProductDigest,
    'product_id' | 'product_title' | 'product_category' | 'reviews' | 'rated_reviews' | 'mean_stars'
  > {
  /** Of its last review, as `YYYY-MM`. */
  last_month: string | null;
  /** The costliest, by name. */
  complaints: string[];
}

export interface RankedProduct extends Omit<ProductRow, 'rated_reviews'> {
  /** The mean of its category's other reviews; null where they are too few. */
  peers_stars: number | null;
  /** Whether it has had no review for a year. */
  is_quiet: boolean;
}

export const PRODUCT_ORDERS = ['worst', 'reviews'] as const;

export interface ProductFilter {
  /** Words of the title, the id, the category or a complaint. */
  q?: string;
  category?: string;
  sort?: (typeof PRODUCT_ORDERS)[number];
}

export interface ProductList {
  total: number;
  next_offset: number | null;
  /** Products of the run that are not ranked. */
  omitted: number;
  categories: string[];
  products: RankedProduct[];
}

const MIN_PEER_REVIEWS = 30;
/** A product counts as having so many more reviews at its peers' mean, so that two bad ones do not make it the worst. */
const PRIOR_REVIEWS = 20;
const QUIET_MONTHS = 12;

export function rowOfDigest(digest: ProductDigest): ProductRow {
  const { product_id, product_title, product_category, reviews, rated_reviews, mean_stars, timeline } = digest;
  const complaints = digest.complaints.slice(0, 3).map(({ phrase }) => phrase);
  return {
    product_id,
    product_title,
    product_category,
    reviews,
    rated_reviews,
    mean_stars,
    last_month: timeline.at(-1)?.month ?? null,
    complaints,
  };
}

/** Products by how far they fall short of their category, or by their reviews. */
export class ProductRanking {
  private readonly orders: Record<(typeof PRODUCT_ORDERS)[number], RankedProduct[]>;
  private readonly categories: string[];

  constructor(
    rows: readonly ProductRow[],
    profile: readonly ProfileRow[],
    private readonly productsInAll: number,
  ) {
    const sums = new Map(
      Array.from(
        groupBy(profile, (row) => row.category),
        ([category, months]) => [
          category,
          {
            reviews: sumBy(months, (it) => it.rated_reviews),
            stars: sumBy(months, (it) => it.rated_reviews * (it.mean_stars ?? 0)),
          },
        ],
      ),
    );
    const lastMonth = profile.reduce((last, { month }) => (month && month > last ? month : last), '');
    const ranked = rows.map(({ rated_reviews, ...row }): RankedProduct => {
      const rated = rated_reviews ?? row.reviews;
      const all = sums.get(row.product_category) ?? { reviews: 0, stars: 0 };
      const others = all.reviews - rated;
      const hasPeers = row.mean_stars !== null && others >= MIN_PEER_REVIEWS;
      return {
        ...row,
        peers_stars: hasPeers ? rounded((all.stars - rated * (row.mean_stars ?? 0)) / others, 2) : null,
        is_quiet: row.last_month !== null && monthsBetween(row.last_month, lastMonth) > QUIET_MONTHS,
      };
    });
    const reviews = ranked.sort((a, b) => b.reviews - a.reviews || compareText(a.product_id, b.product_id));
    const worst = reviews.toSorted((a, b) => Number(a.is_quiet) - Number(b.is_quiet) || shortfall(b) - shortfall(a));
    this.orders = { reviews, worst };
    this.categories = [...sums.keys()].filter((category) => category !== null).sort();
  }

  page(
    { q = '', category, sort = 'worst' }: ProductFilter,
    { offset, limit }: { offset: number; limit: number },
  ): ProductList {
    const words = q.toLowerCase().split(/\s+/).filter(Boolean);
    const all = this.orders[sort];
    const selected = all.filter(
      (it) => (!category || it.product_category === category) && (words.length === 0 || hasWords(it, words)),
    );
    return {
      total: selected.length,
      next_offset: offset + limit < selected.length ? offset + limit : null,
      omitted: this.productsInAll - all.length,
      categories: this.categories,
      products: selected.slice(offset, offset + limit),
    };
  }
}

function shortfall({ mean_stars, peers_stars, reviews }: RankedProduct): number {
  return mean_stars === null || peers_stars === null
    ? 0
    : ((peers_stars - mean_stars) * reviews) / (reviews + PRIOR_REVIEWS);
}

function hasWords(
  { product_id, product_title, product_category, complaints }: RankedProduct,
  words: string[],
): boolean {
  const text = [product_id, product_title, product_category && categoryName(product_category), ...complaints]
    .join(' ')
    .toLowerCase();
  return words.every((word) => text.includes(word));
}
