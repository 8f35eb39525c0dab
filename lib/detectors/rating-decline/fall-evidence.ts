/** Places in a product's ratings: those from `start` to `cut` are compared with those from `cut` to `end`. */
export interface Fall {
  start: number;
  cut: number;
  end: number;
}

/** In stars: the standard deviation of the normal prior on the size of a change. It affects power, not validity. */
const TYPICAL_DROP = 1;
/**
 * Chernoff's bound holds for any tilt, and the tightest of these is taken. Each is a multiple of the tilt that is best
 * for normal ratings. Real ones are skewed, so far out in the tail a much smaller one is best.
 */
const TILTS = [0.02, 0.05, 0.1, 0.25, 0.5, 0.75, 1, 1.5];

/** What an excess of stars before a cut is worth, given a product's ratings in any order. */
export class FallEvidence {
  private readonly size: number;
  private readonly mean: number;
  private readonly variance: number;
  /** How many ratings have each number of stars. */
  private readonly histogram = [0, 0, 0, 0, 0, 0];

  constructor(stars: Uint8Array) {
    for (const value of stars) this.histogram[value]++;
    this.size = stars.length;
    this.mean = stars.reduce((total, value) => total + value, 0) / stars.length;
    this.variance = stars.reduce((total, value) => total + (value - this.mean) ** 2, 0) / stars.length;
  }

  /** The log Bayes factor for a drop at the cut, under a normal prior on its size. */
  logFactor(fall: Fall, excess: number): number {
    const { spread, gain } = this.termsOf(fall);
    return ((Math.max(0, excess) ** 2 / spread) * (gain / (1 + gain)) - Math.log1p(gain)) / 2;
  }

  /**
   * An upper bound on the chance that a shuffle reaches this log factor, for p-values too small to shuffle for. The
   * fall must end at the last rating. It is Chernoff's bound for ratings that each land before the start, before the
   * cut or after it independently, divided by a floor on the chance that each part gets exactly its number.
   */
  tailBound(fall: Fall, logFactor: number): number {
    const { start, cut, end } = fall;
    const { spread, gain } = this.termsOf(fall);
    const excess = Math.sqrt((Math.max(0, 2 * logFactor + Math.log1p(gain)) * spread * (1 + gain)) / gain);
    const [before, after] = [cut - start, end - cut];
    let exponent = 0;
    for (const fraction of TILTS) {
      const tilt = (fraction * excess) / spread;
      let total = -tilt * excess;
      for (let stars = 1; stars < this.histogram.length; stars++) {
        const step = (tilt * (stars - this.mean)) / (before + after);
        const growth = before * Math.expm1(after * step) + after * Math.expm1(-before * step);
        if (this.histogram[stars] > 0) total += this.histogram[stars] * Math.log1p(growth / this.size);
      }
      exponent = Math.min(exponent, total);
    }
    return Math.exp(exponent) * oddsAgainstSplit(start, end - start) * oddsAgainstSplit(before, after);
  }

  /** The variance of the excess with no change, and how much a typical change would add to it, as a multiple. */
  private termsOf({ start, cut, end }: Fall): { spread: number; gain: number } {
    const effectiveSize = ((cut - start) * (end - cut)) / (end - start);
    return { spread: effectiveSize * this.variance, gain: (effectiveSize * TYPICAL_DROP ** 2) / this.variance };
  }
}

/** At least one over the chance that a binomial count equals its mean, `some`. */
function oddsAgainstSplit(some: number, others: number): number {
  return some === 0 ? 1 : Math.sqrt((8 * some * others) / (some + others));
}
