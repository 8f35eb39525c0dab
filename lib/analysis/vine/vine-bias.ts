import { groupBy } from '../../support/collections';
import { compareText } from '../../support/numbers';
import { adjustForMany, type Comparison, compare } from './comparison';
import { type Tallies, type Tally, totalOf } from './counts';

/** A review is compared if it has at least this many votes, and at least this share of them call it helpful. */
export interface VineThresholds {
  min_votes: number;
  min_helpful_share: number;
}

/** A row of vine_by_category.sql. */
export interface CategoryCounts extends Tally {
  category: string | null;
  vine: boolean | null;
}

/** A row of vine_by_product.sql: the counts that each of `products` products has. */
export interface ProductCounts {
  category: string | null;
  vine_reviews: number;
  vine_five_star: number;
  other_reviews: number;
  other_five_star: number;
  products: number;
}

/** Among the products that have both kinds. Each is compared with itself, so `difference` is not that of the shares. */
export interface WithinProducts extends Comparison {
  products: number;
}

export interface CategoryBias extends Comparison {
  category: string;
  within_products: WithinProducts;
}

/** Whether Vine reviews give five stars more often than others do; see docs/methods/vine.md. */
export interface VineBias extends Comparison {
  thresholds: VineThresholds;
  /** Reviews that pass the thresholds but do not say whether they are Vine. They are on neither side. */
  unflagged: number;
  within_products: WithinProducts;
  /** Those with most Vine reviews first. Reviews without a category count only overall. */
  categories: CategoryBias[];
}

export function vineBias(
  thresholds: VineThresholds,
  byCategory: readonly CategoryCounts[],
  byProduct: readonly ProductCounts[],
): VineBias {
  const flagged = byCategory.filter(({ vine }) => vine !== null);
  return {
    ...compareAll(flagged),
    thresholds,
    unflagged: totalOf(byCategory.filter(({ vine }) => vine === null)).reviews,
    within_products: compareWithin(byProduct),
    categories: compareCategories(flagged, byProduct),
  };
}

function compareCategories(flagged: readonly CategoryCounts[], byProduct: readonly ProductCounts[]): CategoryBias[] {
  const productsOf = groupBy(byProduct, (row) => row.category);
  const categories = [...groupBy(flagged, (row) => row.category)]
    .flatMap(([category, rows]) => (category === null ? [] : [{ category, ...compareAll(rows) }]))
    .sort((a, b) => b.vine.reviews - a.vine.reviews || compareText(a.category, b.category));
  const within = adjustForMany(categories.map(({ category }) => compareWithin(productsOf.get(category) ?? [])));
  return adjustForMany(categories).map((category, i) => ({ ...category, within_products: within[i] }));
}

function compareAll(rows: readonly CategoryCounts[]): Comparison {
  const [vine, non_vine] = [true, false].map((flag) => totalOf(rows.filter((row) => row.vine === flag)));
  return compare([{ vine, non_vine }]);
}

function compareWithin(rows: readonly ProductCounts[]): WithinProducts {
  const strata = rows.flatMap((row) =>
    new Array<Tallies>(row.products).fill({
      vine: { reviews: row.vine_reviews, five_star: row.vine_five_star },
      non_vine: { reviews: row.other_reviews, five_star: row.other_five_star },
    }),
  );
  return { products: strata.length, ...compare(strata) };
}
