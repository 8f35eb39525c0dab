import { groupBy } from '../../support/collections';
import { compareText, rounded, sumBy } from '../../support/numbers';
import type { Topic, TopicDescription } from './explanations';
import { SIDES } from './explanations';

/** The reviews of one month that have one main topic. Either is null for reviews that lack it. */
export interface TopicMonth {
  topic: string | null;
  month: string | null;
  reviews: number;
  rated: number;
  stars: number;
}

function sumsOf(rows: TopicMonth[]): Pick<TopicMonth, 'reviews' | 'rated' | 'stars'> {
  return {
    reviews: sumBy(rows, (it) => it.reviews),
    rated: sumBy(rows, (it) => it.rated),
    stars: sumBy(rows, (it) => it.stars),
  };
}

/** The topics that are some review's main one: the bad side's first, and the largest first within a side. */
export function measuredTopics(descriptions: TopicDescription[], tally: TopicMonth[]): Topic[] {
  const all = sumsOf(tally);
  const byTopic = groupBy(tally, (row) => row.topic);
  const measured = descriptions.flatMap((description): Topic[] => {
    const rows = byTopic.get(description.id);
    if (rows === undefined) return [];
    const { reviews, rated, stars } = sumsOf(rows);
    const without = (all.stars - stars) / (all.rated - rated);
    const months = rows.flatMap((row): [string, number][] => (row.month ? [[row.month, row.reviews]] : []));
    return [
      {
        ...description,
        reviews,
        mean_stars: rated > 0 ? rounded(stars / rated, 2) : null,
        star_effect: rated > 0 && rated < all.rated ? rounded(all.stars / all.rated - without, 4) : null,
        months: Object.fromEntries(months.sort(([a], [b]) => compareText(a, b))),
      },
    ];
  });
  return measured.sort((a, b) => SIDES.indexOf(a.side) - SIDES.indexOf(b.side) || b.reviews - a.reviews);
}
