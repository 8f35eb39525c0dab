import { type Random, shuffle } from '../../support/random';

/** Reviews needed on each side of a change. */
export const MIN_SIDE = 10;

// The next four shape the test statistic. They change the test's power and never its validity, since the p-value comes
// from shuffles that are scored in the same way. They were chosen on planted declines; see docs/findings.md.

/** In stars: the standard deviation of the normal prior on the size of a change. */
const TYPICAL_DROP = 1;
/** Neighbouring cuts say nearly the same, so each cut tested has this many times the last one's ratio of before to after. */
const CUT_SPACING = 1.12;
/** A drop in the first half of a product's reviews is old news, and gets this share of a later one's weight. */
const EARLY_CUT = 0.2;
/** The natural log of a mean Bayes factor. Below it the ratings speak against a drop, and p is 1 with no shuffling. */
const NO_EVIDENCE = -1;

/**
 * Chernoff's bound holds for any tilt, and the tightest of these is taken. Each is a multiple of the tilt that is best
 * for normal ratings. Real ones are skewed, so far out in the tail a much smaller one is best.
 */
const TILTS = [0.02, 0.05, 0.1, 0.25, 0.5, 0.75, 1, 1.5];
/** Shuffling stops at this many that look as bad as the real order, which gives p to within about a fifth of itself (Besag and Clifford, 1991). */
const ENOUGH_AS_BAD = 20;
/** Limits on the time that one product takes: in shuffles, and in shuffles times ratings. The bound serves for smaller p-values. */
const MAX_SHUFFLES = 5000;
const MAX_SHUFFLED_REVIEWS = 2_000_000;
/** A double overflows at e to the 710th. This leaves room for the sum over the cuts. */
const MAX_EXPONENT = 600;

/** Ratings in time order, and the places where they may be cut: each is the number of ratings before it. */
export class RatingSeries {
  readonly mean: number;
  readonly variance: number;
  /** How many ratings have each number of stars. */
  private readonly histogram = [0, 0, 0, 0, 0, 0];

  constructor(
    readonly stars: Uint8Array,
    private readonly cuts: number[],
  ) {
    for (const value of stars) this.histogram[value]++;
    this.mean = stars.reduce((total, value) => total + value, 0) / stars.length;
    this.variance = stars.reduce((total, value) => total + (value - this.mean) ** 2, 0) / stars.length;
  }

  /** The cut with most evidence of a drop; null when none has any. */
  likeliestCut(): number | null {
    let [best, bestEvidence]: [number | null, number] = [null, 0];
    let [at, total] = [0, 0];
    for (const cut of this.cuts) {
      for (; at < cut; at++) total += this.stars[at];
      const evidence = this.logEvidence(cut, total - cut * this.mean);
      if (evidence > bestEvidence) [best, bestEvidence] = [cut, evidence];
    }
    return best;
  }

  /** The chance that the same ratings in random order would show as much evidence of a drop, at any cut. */
  pValue(random: Random): number {
    const cuts = this.spacedCuts();
    const pooledEvidence = this.pooler(cuts);
    const observed = pooledEvidence(this.stars);
    if (observed < NO_EVIDENCE) return 1;
    const bound = Math.min(
      1,
      cuts.reduce((total, cut) => total + this.tailBound(cut, observed), 0),
    );
    const shuffles = Math.min(MAX_SHUFFLES, Math.ceil(MAX_SHUFFLED_REVIEWS / this.stars.length));
    if (bound * shuffles < 1) return bound;

    const order = this.stars.slice();
    let asBad = 0;
    for (let done = 1; done <= shuffles; done++) {
      if (pooledEvidence(shuffle(order, random)) < observed) continue;
      if (++asBad === ENOUGH_AS_BAD) return Math.min(bound, asBad / done);
    }
    return Math.min(bound, (asBad + 1) / (shuffles + 1));
  }

  private spacedCuts(): number[] {
    const spaced: number[] = [];
    const oddsAt = (cut: number): number => cut / (this.stars.length - cut);
    for (const cut of this.cuts) {
      if (spaced.length === 0 || oddsAt(cut) >= CUT_SPACING * oddsAt(spaced[spaced.length - 1])) spaced.push(cut);
    }
    return spaced;
  }

  /** Gives the log of the mean Bayes factor over the cuts, which finds more than their maximum does. */
  private pooler(cuts: number[]): (stars: Uint8Array) => number {
    // The log evidence is a line in the squared excess, and the same line for every shuffle.
    const intercepts = cuts.map((cut) => this.logEvidence(cut, 0));
    const slopes = cuts.map((cut, i) => this.logEvidence(cut, 1) - intercepts[i]);
    const weights = cuts.map((cut, i) => (2 * cut < this.stars.length ? EARLY_CUT : 1) * Math.exp(intercepts[i]));
    return (stars) => {
      let [evidence, total] = [0, 0];
      for (let i = 0, at = 0; i < cuts.length; i++) {
        for (; at < cuts[i]; at++) total += stars[at];
        const excess = total - cuts[i] * this.mean;
        evidence +=
          excess > 0 ? weights[i] * Math.exp(Math.min(MAX_EXPONENT, slopes[i] * excess * excess)) : weights[i];
      }
      return Math.log(evidence / cuts.length);
    };
  }

  /** The log Bayes factor for a drop at the cut, under a normal prior on its size. */
  private logEvidence(cut: number, excess: number): number {
    const { spread, gain } = this.termsAt(cut);
    return ((Math.max(0, excess) ** 2 / spread) * (gain / (1 + gain)) - Math.log1p(gain)) / 2;
  }

  /** The variance of the excess with no change, and how much a typical change would add to it, as a multiple. */
  private termsAt(cut: number): { spread: number; gain: number } {
    const effectiveSize = (cut * (this.stars.length - cut)) / this.stars.length;
    return { spread: effectiveSize * this.variance, gain: (effectiveSize * TYPICAL_DROP ** 2) / this.variance };
  }

  /**
   * An upper bound on the chance that a shuffle reaches this log evidence at the cut, for p-values too small to
   * shuffle for. It is Chernoff's bound for ratings that each fall before the cut independently, divided by a
   * floor on the chance that exactly `cut` of them do.
   */
  private tailBound(cut: number, evidence: number): number {
    const { spread, gain } = this.termsAt(cut);
    const excess = Math.sqrt((Math.max(0, 2 * evidence + Math.log1p(gain)) * spread * (1 + gain)) / gain);
    const share = cut / this.stars.length;
    const exponents = TILTS.map((fraction) => {
      const tilt = (fraction * excess) / spread;
      return this.histogram.reduce(
        (total, ratings, stars) => total + ratings * Math.log1p(share * Math.expm1(tilt * (stars - this.mean))),
        -tilt * excess,
      );
    });
    return Math.exp(Math.min(...exponents)) * Math.sqrt(8 * cut * (1 - share));
  }
}
