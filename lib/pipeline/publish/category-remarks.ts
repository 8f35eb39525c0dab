import type { Sentiment, ThemeName } from '../../analysis/products/reading';
import { MIN_REMARK_REVIEWS, MOST_REMARKS } from '../../analysis/remarks/product-remarks';
import type { Remark, Remarks, Tally } from '../../analysis/remarks/remark';
import { RECENT_SHARE, remarkOf } from '../../analysis/remarks/remark';
import { shownAs } from '../../analysis/themes/theme-book';
import { groupBy, highest } from '../../support/collections';
import { compareText, sumBy } from '../../support/numbers';
import type { ThemeCount } from '../../workspace/mention-table';
import { loadModel } from '../../workspace/model-store';
import type { ObjectStore } from '../../workspace/ports';
import type { ProductDigest } from '../../workspace/product-table';
import { runKeys } from '../../workspace/run';
import type { ModelSummaries, Summary } from '../../workspace/summary';
import { readTable } from '../../workspace/tables/stored-tables';
import { readThemeBook } from '../../workspace/theme-store';

const MIN_MENTIONS = 2;
const QUOTES = 2;
const MAIN_COMPLAINTS = 6;

/** With each category, the month from which its latest third of rated reviews dates. */
const CATEGORY_TALLIES = `
  SELECT category, sum(rated_reviews)::BIGINT AS reviews, sum(stars)::BIGINT AS stars,
    coalesce(sum(rated_reviews) FILTER (is_recent), 0)::BIGINT AS recent, min(month) FILTER (is_recent) AS since
  FROM (
    SELECT *, month IS NOT NULL AND sum(rated_reviews) OVER (PARTITION BY category ORDER BY month DESC NULLS LAST) - rated_reviews
      < ${RECENT_SHARE} * sum(rated_reviews) OVER (PARTITION BY category) AS is_recent
    FROM stored
  ) GROUP BY category`;

const THEME_TALLIES = `
  SELECT t.category, theme_id, sentiment, sum(reviews)::BIGINT AS reviews, sum(stars)::BIGINT AS stars, sum(loss)::BIGINT AS loss,
    coalesce(sum(reviews) FILTER (month >= since), 0)::BIGINT AS recent
  FROM stored AS t
  JOIN (SELECT unnest(from_json($starts, '[{"category": "VARCHAR", "since": "VARCHAR"}]'), recursive := true)) AS s
    ON s.category IS NOT DISTINCT FROM t.category
  GROUP BY ALL HAVING sum(reviews) >= ${MIN_MENTIONS}`;

/** Gives the complaints and praises of a category. They quote what its `products` do, or else the sample. */
export async function categoryRemarks(
  store: ObjectStore,
  runId: string,
  { meaning }: ModelSummaries,
  products: ProductDigest[],
): Promise<(category: string | null) => Remarks> {
  const keys = runKeys(runId);
  const book = await readThemeBook(store, keys.themes);
  const model = meaning ? await loadModel<'meaning'>(store, meaning.id) : null;
  const names = shownAs(book, model ? [...model.themes, ...book.own] : []);
  const sizes = await readTable<Tally & { category: string | null }>(store, [keys.table('profile_sums')], {
    sql: CATEGORY_TALLIES,
  });
  const tallies = await readTable<ThemeCount & Tally & { loss: number }>(store, [keys.table('theme_months')], {
    sql: THEME_TALLIES,
    parameters: { starts: JSON.stringify(sizes) },
  });
  tallies.sort((a, b) => b.loss - a.loss || b.reviews - a.reviews || compareText(a.theme_id, b.theme_id));
  const [ofCategory, examples] = [
    groupBy(tallies, (it) => it.category),
    groupBy(products, (it) => it.product_category),
  ];

  return (category) => {
    const all = sizes.find((it) => it.category === category);
    const find = (kind: keyof Remarks, sentiment: Sentiment): Remark[] => {
      if (!all || all.reviews < MIN_REMARK_REVIEWS) return [];
      const said = (examples.get(category) ?? [])
        .flatMap((product) => product[kind])
        .sort((a, b) => b.reviews - a.reviews);
      const top = (ofCategory.get(category) ?? [])
        .filter((it) => it.sentiment === sentiment)
        .slice(0, MOST_REMARKS[kind]);
      return top.map((own) => {
        const quotes = said.filter(({ theme }) => theme?.id === own.theme_id).map((remark) => remark.quotes[0]);
        for (const it of model?.quotes ?? []) {
          if (it.category === category && names.get(it.theme_id)?.id === own.theme_id) quotes.push(it.quote);
        }
        return remarkOf(
          names.get(own.theme_id) as ThemeName,
          own,
          all,
          [...new Map(quotes.map((it) => [it.review_id, it])).values()].slice(0, QUOTES),
        );
      });
    };
    return { complaints: find('complaints', 'negative'), praises: find('praises', 'positive') };
  };
}

export function mainComplaints(categories: Remarks[]): NonNullable<Summary['main_complaints']> {
  const byTheme = [
    ...groupBy(
      categories.flatMap(({ complaints }) => complaints),
      ({ theme }) => theme?.id,
    ).values(),
  ];
  const shortfall = (remarks: Remark[]): number =>
    sumBy(remarks, ({ reviews, mean_stars }) => reviews * (5 - mean_stars));
  return highest(byTheme, MAIN_COMPLAINTS, shortfall).map((remarks) => ({
    theme: remarks[0].phrase,
    theme_id: remarks[0].theme?.id,
    reviews: sumBy(remarks, (it) => it.reviews),
  }));
}
