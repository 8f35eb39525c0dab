import type { Sentiment } from '../analysis/products/reading';
import type { CategoryCounts } from '../analysis/remarks/peers';
import { groupBy } from '../support/collections';
import { sumBy } from '../support/numbers';
import type { ObjectStore } from './ports';
import { runKeys } from './run';
import { readTable } from './tables/stored-tables';

/** `tables/mentions/`: a row for each review, theme and sentiment. */
export const MENTION_COLUMNS = {
  review_id: 'VARCHAR',
  product_id: 'VARCHAR',
  theme_id: 'VARCHAR',
  theme: 'VARCHAR',
  sentiment: 'VARCHAR',
  score: 'DOUBLE',
  /** The place of its clause in the review, from 0. */
  clause: 'INTEGER',
  /** Its share of the stars that the review is short of five, in hundredths. */
  loss: 'INTEGER',
  version_key: 'BIGINT',
} as const;

/** Of `tables/theme_months/`, summed over some months. It counts rated reviews. */
export interface ThemeCount {
  category: string | null;
  theme_id: string;
  sentiment: Sentiment;
  reviews: number;
}

/** By category. A run of format 1 has no mentions. */
export async function readCategoryCounts(
  store: ObjectStore,
  runId: string,
): Promise<(category: string | null) => CategoryCounts> {
  const { table } = runKeys(runId);
  const sizes = await readTable<Pick<ThemeCount, 'category' | 'reviews'>>(store, [table('profile')], {
    sql: 'SELECT category, sum(rated_reviews)::BIGINT AS reviews FROM stored GROUP BY ALL',
  });
  const counts = await readTable<ThemeCount>(store, [table('theme_months')], {
    sql: 'SELECT category, theme_id, sentiment, sum(reviews)::BIGINT AS reviews FROM stored GROUP BY ALL',
  });
  const reviews = new Map(sizes.map((row) => [row.category, row.reviews]));
  const byKey = groupBy(counts, ({ category, theme_id, sentiment }) => JSON.stringify([category, theme_id, sentiment]));
  return (category) => ({
    reviews: reviews.get(category) ?? 0,
    mentions: (themeId, sentiment) =>
      sumBy(byKey.get(JSON.stringify([category, themeId, sentiment])) ?? [], (row) => row.reviews),
  });
}
