import { type Random, shuffle } from '../../support/random';
import { type Fall, FallEvidence } from './fall-evidence';

/** Reviews needed on each side of a change. */
export const MIN_SIDE = 10;

// The next six shape the test statistic. They change the test's power and never its validity, since the p-value comes
// from shuffles that are scored in the same way. They were chosen on planted declines; see docs/methods/findings.md.

/** Neighbouring cuts say nearly the same, so each cut tested has this many times the last one's ratio of before to after. */
const CUT_SPACING = 1.12;
/** A drop in the first half of a product's reviews is old news, and gets this share of a later one's weight. */
const EARLY_CUT = 0.2;
/** Low early ratings hide a fall after a rise, so the test is repeated without these first shares of the ratings. */
const LATE_STARTS = [0.2, 0.35, 0.5, 0.7];
/** The cuts of those repeats are fewer, to save time, and each has this share of the weight. */
const LATE_CUT_SPACING = 1.4;
const LATE_START_WEIGHT = 0.3;
/** The natural log of a mean Bayes factor. Below it the ratings speak against a drop, and p is 1 with no shuffling. */
const NO_EVIDENCE = -1;

/** The log Bayes factor that a rise needs before the ratings that precede it are set aside. */
const CLEAR_RISE = 3;
/** Shuffling stops at this many that look as bad as the real order, which gives p to within about a fifth of itself (Besag and Clifford, 1991). */
const ENOUGH_AS_BAD = 20;
/** Limits on the time that one product takes: in shuffles, and in shuffles times ratings. The bound serves for smaller p-values. */
const MAX_SHUFFLES = 5000;
const MAX_SHUFFLED_REVIEWS = 2_000_000;
/** A double overflows at e to the 710th. This leaves room for the sum over the cuts. */
const MAX_EXPONENT = 600;

/** A fall that is tested. Its log evidence is a line in the squared excess, and the same line for every shuffle. */
interface TestedFall extends Fall {
  slope: number;
  /** Its prior weight times its Bayes factor with no excess. */
  weight: number;
}

/** Ratings in time order, and the places where they may be cut: each is the number of ratings before it. */
export class RatingSeries {
  private readonly evidence: FallEvidence;
  /** The sum of the ratings before each place. */
  private readonly totals: Int32Array;
  private readonly tested: TestedFall[];

  /** The ratings must not all be equal. */
  constructor(
    private readonly stars: Uint8Array,
    private readonly cuts: number[],
  ) {
    this.evidence = new FallEvidence(stars);
    this.totals = runningTotals(stars, new Int32Array(stars.length + 1));
    this.tested = this.fallsToTest();
  }

  /** The fall with most evidence, measured from the rise before it if there was one; null when none has any. */
  likeliestFall(): Fall | null {
    const end = this.stars.length;
    const factors = this.tested.map((fall) => factorOf(fall, this.totals));
    const rough = this.tested[factors.indexOf(Math.max(...factors))];
    const start = this.likeliestCut(0, rough.cut, -1, CLEAR_RISE) ?? 0;
    const cut = this.likeliestCut(start, end, 1, 0);
    return cut === null ? null : { start, cut, end };
  }

  /** The chance that the same ratings in random order would show as much evidence of a fall, anywhere. */
  pValue(random: Random): number {
    const observed = this.pooledEvidence(this.totals);
    if (observed < NO_EVIDENCE) return 1;
    // A mean reaches a level only if one of its terms does.
    const bound = Math.min(
      1,
      this.tested.reduce((total, fall) => total + this.evidence.tailBound(fall, observed), 0),
    );
    const shuffles = Math.min(MAX_SHUFFLES, Math.ceil(MAX_SHUFFLED_REVIEWS / this.stars.length));
    if (bound * shuffles < 1) return bound;

    const [order, totals] = [this.stars.slice(), this.totals.slice()];
    let asBad = 0;
    for (let done = 1; done <= shuffles; done++) {
      if (this.pooledEvidence(runningTotals(shuffle(order, random), totals)) < observed) continue;
      if (++asBad === ENOUGH_AS_BAD) return Math.min(bound, asBad / done);
    }
    return Math.min(bound, (asBad + 1) / (shuffles + 1));
  }

  /** The cut in a span with most log evidence, above `least`, of a fall (direction 1) or of a rise (-1). */
  private likeliestCut(start: number, end: number, direction: 1 | -1, least: number): number | null {
    let [best, bestEvidence]: [number | null, number] = [null, least];
    for (const cut of this.cutsWithin(start, end)) {
      const fall = { start, cut, end };
      const evidence = this.evidence.logFactor(fall, direction * excessOf(fall, this.totals));
      if (evidence > bestEvidence) [best, bestEvidence] = [cut, evidence];
    }
    return best;
  }

  private cutsWithin(start: number, end: number): number[] {
    return this.cuts.filter((cut) => cut >= start + MIN_SIDE && cut <= end - MIN_SIDE);
  }

  /** They depend on the dates alone, and not on the order of the stars, which keeps the test valid. */
  private fallsToTest(): TestedFall[] {
    const end = this.stars.length;
    const starts = new Set([0, ...LATE_STARTS.map((share) => this.cuts.find((cut) => cut >= share * end) ?? 0)]);
    const falls = [...starts].flatMap((start) => this.spacedFalls(start));
    const totalWeight = falls.reduce((total, { start }) => total + (start > 0 ? LATE_START_WEIGHT : 1), 0);
    return falls.map((fall) => {
      const share = (fall.start > 0 ? LATE_START_WEIGHT : 1) / totalWeight;
      const intercept = this.evidence.logFactor(fall, 0);
      const slope = this.evidence.logFactor(fall, 1) - intercept;
      const weight = share * (2 * fall.cut < end ? EARLY_CUT : 1) * Math.exp(intercept);
      return { start: fall.start, cut: fall.cut, end, slope, weight };
    });
  }

  private spacedFalls(start: number): Fall[] {
    const end = this.stars.length;
    const spacing = start > 0 ? LATE_CUT_SPACING : CUT_SPACING;
    const falls: Fall[] = [];
    let leastOdds = 0;
    for (const cut of this.cutsWithin(start, end)) {
      const odds = (cut - start) / (end - cut);
      if (odds < leastOdds) continue;
      falls.push({ start, cut, end });
      leastOdds = spacing * odds;
    }
    return falls;
  }

  /** The log of the mean Bayes factor over the falls, which finds more than their maximum does. */
  private pooledEvidence(totals: Int32Array): number {
    let mean = 0;
    for (const fall of this.tested) mean += factorOf(fall, totals);
    return Math.log(mean);
  }
}

function runningTotals(stars: Uint8Array, totals: Int32Array): Int32Array {
  for (let i = 0; i < stars.length; i++) totals[i + 1] = totals[i] + stars[i];
  return totals;
}

/** The stars before the cut, beyond their share of the whole span's. */
function excessOf({ start, cut, end }: Fall, totals: Int32Array): number {
  return totals[cut] - totals[start] - ((cut - start) * (totals[end] - totals[start])) / (end - start);
}

/** A fall's part in the mean Bayes factor. */
function factorOf(fall: TestedFall, totals: Int32Array): number {
  const excess = excessOf(fall, totals);
  return excess > 0 ? fall.weight * Math.exp(Math.min(MAX_EXPONENT, fall.slope * excess * excess)) : fall.weight;
}
