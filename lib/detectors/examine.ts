import type { Tone } from '../analysis/models/tone';
import type { Product } from '../analysis/products/product';
import type { CategoryJudge, Opinion } from './category-judge';
import type { Trial } from './false-discovery';
import type { MiscategorizedProduct, MisfiledReview } from './finding';
import { type ShiftCandidate, testShift } from './language-shift/detector';
import { findMiscategorizedProduct } from './miscategorized-product/detector';
import { findMisfiledReviews } from './misfiled-review/detector';
import { type DeclineCandidate, testDecline } from './rating-decline/detector';

export type TrendKind = (DeclineCandidate | ShiftCandidate)['kind'];

export interface TrendTrial extends Trial {
  kind: TrendKind;
  /** Set when the p-value is small enough that the trend may be reported. */
  candidate: DeclineCandidate | ShiftCandidate | null;
}

export interface Examination {
  opinion: Opinion | null;
  findings: (MisfiledReview | MiscategorizedProduct)[];
  /** They become findings only when all products' trials are weighed together. */
  trials: TrendTrial[];
}

export interface Examiner {
  judge: CategoryJudge | null;
  tone: Tone;
  seed: number;
  falseDiscoveryRate: number;
}

/** Runs every detector on each product. A result depends on nothing but its product and the models. */
export function examine(products: readonly Product[], examiner: Examiner): Examination[] {
  const opinions = examiner.judge?.opinionsOn(products);
  return products.map((product, i) => examineOne(product, opinions?.[i] ?? null, examiner));
}

function examineOne(product: Product, opinion: Opinion | null, examiner: Examiner): Examination {
  const { judge, tone, seed, falseDiscoveryRate } = examiner;
  const examination: Examination = { opinion, findings: [], trials: [] };
  if (product.reviews[0].product_id === null) return examination;

  if (judge && opinion) {
    const miscategorized = findMiscategorizedProduct(product, opinion, judge);
    examination.findings = miscategorized ? [miscategorized] : findMisfiledReviews(product, opinion, judge);
  }
  const usualRate = opinion && ((stem: number) => opinion.rates.inClass(opinion.rates.wordOf(stem), opinion.home));
  const tests = [
    ['rating_decline', testDecline(product, seed)],
    ['language_shift', testShift(product, usualRate, tone)],
  ] as const;
  for (const [kind, test] of tests) {
    if (test === null) continue;
    const candidate = test.p_value <= falseDiscoveryRate ? (test.describe?.() ?? null) : null;
    examination.trials.push({ kind, p_value: test.p_value, weight: test.weight, candidate });
  }
  return examination;
}
