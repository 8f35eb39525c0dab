import type { Topic } from '../../../analysis/topics/explanations';
import { sumBy } from '../../../support/numbers';
import type { ProfileRow } from '../../../workspace/profile-table';
import { monthSpan, totalsByMonth } from '../months';

/** Reviews below which a share is too unsteady to show. */
const MIN_REVIEWS = 30;
const YEAR = 12;

export interface MonthOfReviews {
  month: string;
  reviews: number;
}

/** Every month from the first that has enough reviews. */
export function steadyMonths(profile: ProfileRow[]): MonthOfReviews[] {
  const months = totalsByMonth(profile, monthSpan(profile));
  const first = months.findIndex(({ reviews }) => reviews >= MIN_REVIEWS);
  return months.slice(Math.max(0, first));
}

/** The share of those months' reviews that have the topic. */
export function topicShare(topic: Pick<Topic, 'months'>, months: MonthOfReviews[]): number | null {
  const all = sumBy(months, ({ reviews }) => reviews);
  return all < MIN_REVIEWS ? null : sumBy(months, ({ month }) => topic.months[month] ?? 0) / all;
}

/** The last year and the one before it, or the halves of a span under two years. */
export function lastPeriods(months: MonthOfReviews[]): [before: MonthOfReviews[], latest: MonthOfReviews[]] {
  const length = Math.min(YEAR, Math.floor(months.length / 2));
  const turn = months.length - length;
  return [months.slice(turn - length, turn), months.slice(turn)];
}
