/** Reviews that must use a term in a burst. */
export const MIN_BURST = 4;
/** Reviews that must come before it. */
const MIN_BEFORE = 10;

/** How many times a subject's share of the reviews must have grown, and the share of the recent ones that it must be in. */
export interface BurstSize {
  growth: number;
  share: number;
}

/** A term's last `uses` uses, which all fall in the reviews from `from` on. */
export interface Burst {
  from: number;
  uses: number;
  p_value: number;
}

/** A product's dated reviews, oldest first. */
export class History {
  /** By review: the first review of its day, since the order within a day is unknown. */
  private readonly dayStarts: Int32Array;
  /** By review: how many reviews' worth of text there is from it on. Longer reviews use more of every word. */
  private readonly exposures: Int32Array;
  private readonly logFactorials: Float64Array;

  /** `wordsBefore[i]` counts the words of all reviews before review `i`. */
  constructor(
    private readonly dates: readonly string[],
    wordsBefore: Int32Array,
  ) {
    const { length } = dates;
    this.dayStarts = new Int32Array(length);
    this.exposures = new Int32Array(length);
    this.logFactorials = new Float64Array(length + 1);
    const meanWords = wordsBefore[length] / length;
    let squares = 0;
    for (let i = 0; i < length; i++) squares += ((wordsBefore[i + 1] - wordsBefore[i]) / meanWords - 1) ** 2;
    for (let i = 0; i < length; i++) {
      this.dayStarts[i] = i > 0 && dates[i] === dates[i - 1] ? this.dayStarts[i - 1] : i;
      // The test already allows for lengths that vary by chance, so only an excess beyond chance is counted.
      const byChance = 2 * Math.sqrt((squares * i * (length - i)) / length ** 2);
      this.exposures[i] = Math.max(length - i, Math.round(length - wordsBefore[i] / meanWords - byChance));
      this.logFactorials[i + 1] = this.logFactorials[i] + Math.log(i + 1);
    }
  }

  /**
   * The most striking recent run among the reviews that use a term, given oldest first; null without one. Each use
   * could be where the burst began. The share of the p-value given to each such start sums to less than one, and is
   * largest where the term had never been used before.
   */
  burstOf(users: ArrayLike<number>, size: BurstSize): Burst | null {
    const { length } = this.dates;
    let best: Burst | null = null;
    for (let earlier = 0; earlier <= users.length - MIN_BURST; earlier++) {
      const from = this.dayStarts[users[earlier]];
      if (earlier > 0 && users[earlier - 1] >= from) continue;
      const uses = users.length - earlier;
      const exposure = this.exposures[from];
      if (from < MIN_BEFORE || uses < size.share * (length - from)) continue;
      if (uses * (length - exposure) < size.growth * earlier * exposure) continue;
      const p_value = this.chanceOfAtLeast(uses, users.length, exposure) * (earlier + 1) * (earlier + 2);
      if (p_value < (best?.p_value ?? 1)) best = { from, uses, p_value };
    }
    return best;
  }

  /** The hypergeometric tail: that `uses` or more of `total` reviews, placed at random, are among the last `recent`. */
  private chanceOfAtLeast(uses: number, total: number, recent: number): number {
    const { length } = this.dates;
    const logChoose = (n: number, k: number): number =>
      this.logFactorials[n] - this.logFactorials[k] - this.logFactorials[n - k];
    let chance = 0;
    for (let k = Math.max(uses, total - (length - recent)); k <= Math.min(total, recent); k++) {
      const term = Math.exp(logChoose(recent, k) + logChoose(length - recent, total - k) - logChoose(length, total));
      chance += term;
      if (term <= chance * 1e-9) break;
    }
    return Math.max(chance, 1e-300);
  }
}
