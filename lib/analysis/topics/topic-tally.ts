import { compareText, rounded } from '../../support/numbers';
import { SIDES, type Topic, type TopicDescription } from './explanations';

/** Sums that add up over shards. */
export interface StarSums {
  rated: number;
  stars: number;
}

export interface TopicSums extends StarSums {
  reviews: number;
  months: Record<string, number>;
}

export interface TopicTally {
  /** Of every review, whatever its topic. */
  all: StarSums;
  /** By topic id. */
  topics: Record<string, TopicSums>;
}

export const emptyTally = (): TopicTally => ({ all: { rated: 0, stars: 0 }, topics: {} });

function sumsOf({ topics }: TopicTally, id: string): TopicSums {
  topics[id] ??= { reviews: 0, rated: 0, stars: 0, months: {} };
  return topics[id];
}

function addStars(sums: StarSums, rated: number, stars: number): void {
  sums.rated += rated;
  sums.stars += stars;
}

export function tallyReview(tally: TopicTally, topic: string | null, stars: number | null, date: string | null): void {
  if (stars !== null) addStars(tally.all, 1, stars);
  if (topic === null) return;
  const sums = sumsOf(tally, topic);
  sums.reviews++;
  if (stars !== null) addStars(sums, 1, stars);
  const month = date?.slice(0, 7);
  if (month) sums.months[month] = (sums.months[month] ?? 0) + 1;
}

export function mergeTally(into: TopicTally, { all, topics }: TopicTally): void {
  addStars(into.all, all.rated, all.stars);
  for (const [id, { reviews, rated, stars, months }] of Object.entries(topics)) {
    const sums = sumsOf(into, id);
    sums.reviews += reviews;
    addStars(sums, rated, stars);
    for (const [month, count] of Object.entries(months)) sums.months[month] = (sums.months[month] ?? 0) + count;
  }
}

/** The topics that are some review's main one: the bad side's first, and the largest first within a side. */
export function measuredTopics(descriptions: TopicDescription[], { all, topics }: TopicTally): Topic[] {
  const measured = descriptions.flatMap((description): Topic[] => {
    if (topics[description.id] === undefined) return [];
    const { reviews, rated, stars, months } = topics[description.id];
    const without = (all.stars - stars) / (all.rated - rated);
    return [
      {
        ...description,
        reviews,
        mean_stars: rated > 0 ? rounded(stars / rated, 2) : null,
        star_effect: rated > 0 && rated < all.rated ? rounded(all.stars / all.rated - without, 4) : null,
        months: Object.fromEntries(Object.entries(months).sort(([a], [b]) => compareText(a, b))),
      },
    ];
  });
  return measured.sort((a, b) => SIDES.indexOf(a.side) - SIDES.indexOf(b.side) || b.reviews - a.reviews);
}
