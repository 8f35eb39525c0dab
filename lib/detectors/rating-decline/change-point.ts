import { type Random, shuffle } from '../../support/random';

/** Reviews needed on each side of a change. */
export const MIN_SIDE = 10;
/** The size, in stars, of a typical real change: the scale of the prior that weighs the cuts against each other. */
const TYPICAL_DROP = 1;
/** Neighbouring cuts say nearly the same, so the test looks only at cuts this far apart in the size of a side. */
const CUT_SPACING = 1.12;
/** A drop in the first half of a product's reviews is old news, and gets this share of a later one's weight. */
const EARLY_CUT = 0.2;
/** Log evidence that most shuffles reach, so that none need be tried. */
const NO_EVIDENCE = -1;
/** Multiples of the best tilt for normal ratings. Any gives a bound; far out in a skewed tail the small ones are best. */
const TILTS = [0.02, 0.05, 0.1, 0.25, 0.5, 0.75, 1, 1.5];
/** Shuffling stops once this many shuffles look as bad as the real order (Besag and Clifford, 1991). */
const ENOUGH_AS_BAD = 20;
const MAX_SHUFFLES = 5000;
const MAX_SHUFFLED_REVIEWS = 2_000_000;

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
        evidence += excess > 0 ? weights[i] * Math.exp(Math.min(600, slopes[i] * excess * excess)) : weights[i];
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
