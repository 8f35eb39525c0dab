import { sum } from '../../support/numbers';
import type { Tallies } from './counts';

/** From -1 to 1: Vine's five-star share less the others'. */
export interface Difference {
  estimate: number;
  /** The 95% interval. */
  low: number;
  high: number;
}

interface Share {
  share: number;
  low: number;
  high: number;
}

const Z_95 = 1.959963984540054;

/**
 * The Mantel-Haenszel mean of the strata's differences, with Newcombe's score interval (1998, method 10), which keeps
 * its width where every review, or none, has five stars. Each stratum must hold both kinds of review.
 */
export function differenceOf(strata: readonly Tallies[]): Difference {
  const [vine, others] = [weightedShare(strata, 'vine'), weightedShare(strata, 'non_vine')];
  const estimate = vine.share - others.share;
  return {
    estimate,
    low: estimate - Math.hypot(vine.share - vine.low, others.high - others.share),
    high: estimate + Math.hypot(vine.high - vine.share, others.share - others.low),
  };
}

function weightedShare(strata: readonly Tallies[], kind: keyof Tallies): Share {
  const weights = strata.map(({ vine, non_vine }) => 1 / (1 / vine.reviews + 1 / non_vine.reviews));
  const total = sum(weights);
  const share = sum(strata.map((it, i) => weights[i] * (it[kind].five_star / it[kind].reviews))) / total;
  // As many unweighted reviews would give a share of the same variance.
  const effectiveReviews = total ** 2 / sum(strata.map((it, i) => weights[i] ** 2 / it[kind].reviews));
  return wilson(share, effectiveReviews);
}

function wilson(share: number, reviews: number): Share {
  const pull = Z_95 ** 2 / reviews;
  const centre = (share + pull / 2) / (1 + pull);
  const reach = Math.sqrt(pull * share * (1 - share) + pull ** 2 / 4) / (1 + pull);
  return { share, low: centre - reach, high: centre + reach };
}
