import { type Tallies, type Tally, totalOf } from './counts';
import { type Difference, differenceOf } from './difference';
import { exactTest } from './exact-test';

export type Verdict = 'more_five_star' | 'fewer_five_star' | 'no_detectable_difference' | 'too_few_to_tell';

/** Each completes "Vine reviews: ...". */
export const VERDICT_WORDS: Record<Verdict, string> = {
  more_five_star: 'more five stars',
  fewer_five_star: 'fewer five stars',
  no_detectable_difference: 'no detectable difference',
  too_few_to_tell: 'too few to tell',
};

export interface Side extends Tally {
  /** Null without reviews. */
  share: number | null;
}

/** The figures are null unless there are reviews of both kinds. */
export interface Comparison {
  vine: Side;
  non_vine: Side;
  difference: Difference | null;
  p_value: number | null;
  /** Allows for the other categories that were tested, and decides the verdict. Overall, it equals `p_value`. */
  adjusted_p_value: number | null;
  verdict: Verdict;
}

const SIGNIFICANCE = 0.05;
/** Finding nothing counts as "no detectable difference" only if the interval rules out a gap this large. */
export const LARGEST_UNSEEN_GAP = 0.15;

/** Compares within each stratum, and pools the results. */
export function compare(strata: readonly Tallies[]): Comparison {
  const mixed = strata.filter(({ vine, non_vine }) => vine.reviews > 0 && non_vine.reviews > 0);
  const difference = mixed.length > 0 ? differenceOf(mixed) : null;
  const p_value = mixed.length > 0 ? exactTest(mixed) : null;
  return {
    vine: sideOf(strata.map((it) => it.vine)),
    non_vine: sideOf(strata.map((it) => it.non_vine)),
    difference,
    p_value,
    adjusted_p_value: p_value,
    verdict: verdictOf(difference, p_value),
  };
}

/** Holm's method: where Vine makes no difference, the chance that any verdict claims one stays within 5%. */
export function adjustForMany<Compared extends Comparison>(comparisons: readonly Compared[]): Compared[] {
  const adjusted = [...comparisons];
  const tested = comparisons.flatMap(({ p_value }, index) => (p_value === null ? [] : [{ p_value, index }]));
  let highest = 0;
  for (const [rank, { p_value, index }] of tested.sort((a, b) => a.p_value - b.p_value).entries()) {
    highest = Math.min(1, Math.max(highest, p_value * (tested.length - rank)));
    const verdict = verdictOf(comparisons[index].difference, highest);
    adjusted[index] = { ...comparisons[index], adjusted_p_value: highest, verdict };
  }
  return adjusted;
}

function sideOf(tallies: readonly Tally[]): Side {
  const { reviews, five_star } = totalOf(tallies);
  return { reviews, five_star, share: reviews === 0 ? null : five_star / reviews };
}

function verdictOf(difference: Difference | null, pValue: number | null): Verdict {
  if (difference === null || pValue === null) return 'too_few_to_tell';
  if (pValue < SIGNIFICANCE) return difference.estimate > 0 ? 'more_five_star' : 'fewer_five_star';
  const isNarrow = Math.max(-difference.low, difference.high) < LARGEST_UNSEEN_GAP;
  return isNarrow ? 'no_detectable_difference' : 'too_few_to_tell';
}
