import { sum } from '../../support/numbers';
import type { Tallies } from './counts';

/** Of `all` reviews some are `marked`, as by five stars, and some are `drawn`, as by being from Vine. */
interface Draw {
  all: number;
  marked: number;
  drawn: number;
}

/** The chances that `lowest`, `lowest + 1`, ... drawn reviews are marked. */
interface Distribution {
  lowest: number;
  chances: number[];
}

/** Tails below this are dropped, so the work grows with the spread of the counts and not with their size. */
const NEGLIGIBLE = 1e-30;
/** Outcomes that are equally likely must not be told apart by rounding. */
const TIE_TOLERANCE = 1 + 1e-7;

/**
 * The two-sided p-value of the exact test that holds each stratum's margins fixed: the chance of a total no likelier
 * than the one seen. For one stratum it is Fisher's test; for several, the exact form of Cochran-Mantel-Haenszel.
 */
export function exactTest(strata: readonly Tallies[]): number {
  const { lowest, chances } = totalDistribution(strata);
  const seen = chances[sum(strata.map(({ vine }) => vine.five_star)) - lowest] ?? 0;
  return sum(chances.filter((chance) => chance <= seen * TIE_TOLERANCE)) / sum(chances);
}

/** The one-sided p-value of Fisher's test. Far out in the tail it is 0. */
export function chanceOfAtLeast(seen: number, draw: Draw): number {
  const { lowest, chances } = hypergeometric(draw);
  return sum(chances.slice(Math.max(0, seen - lowest)));
}

function drawOf({ vine, non_vine }: Tallies): Draw {
  return { all: vine.reviews + non_vine.reviews, marked: vine.five_star + non_vine.five_star, drawn: vine.reviews };
}

/** By halves, which keeps most convolutions narrow. */
function totalDistribution(strata: readonly Tallies[]): Distribution {
  if (strata.length === 0) return { lowest: 0, chances: [1] };
  if (strata.length === 1) return hypergeometric(drawOf(strata[0]));
  const half = strata.length >> 1;
  return convolve(totalDistribution(strata.slice(0, half)), totalDistribution(strata.slice(half)));
}

/** Walks outward from the mode by the ratio of neighbours, so no factorial is needed. */
function hypergeometric({ all, marked, drawn }: Draw): Distribution {
  const nextOver = (k: number): number => ((drawn - k) * (marked - k)) / ((k + 1) * (all - drawn - marked + k + 1));
  const mode = Math.floor(((drawn + 1) * (marked + 1)) / (all + 2));
  const [below, above]: number[][] = [[], []];
  for (let k = mode, weight = 1; k < Math.min(drawn, marked) && weight > NEGLIGIBLE; k++) {
    weight *= nextOver(k);
    above.push(weight);
  }
  for (let k = mode, weight = 1; k > Math.max(0, marked + drawn - all) && weight > NEGLIGIBLE; k--) {
    weight /= nextOver(k - 1);
    below.push(weight);
  }
  const weights = [...below.toReversed(), 1, ...above];
  const total = sum(weights);
  return { lowest: mode - below.length, chances: weights.map((weight) => weight / total) };
}

function convolve(a: Distribution, b: Distribution): Distribution {
  const chances = new Float64Array(a.chances.length + b.chances.length - 1);
  for (let i = 0; i < a.chances.length; i++) {
    for (let j = 0; j < b.chances.length; j++) chances[i + j] += a.chances[i] * b.chances[j];
  }
  const matters = (chance: number): boolean => chance > NEGLIGIBLE;
  const first = chances.findIndex(matters);
  return {
    lowest: a.lowest + b.lowest + first,
    chances: Array.from(chances.subarray(first, chances.findLastIndex(matters) + 1)),
  };
}
