import type { Tone } from '../analysis/models/tone';
import type { Product } from '../analysis/products/product';
import type { CategoryJudge, Opinion } from './category-judge';
import type { Lens, Surroundings, TrendDetector } from './detector';
import type { Significance, Trial } from './false-discovery';
import { type Subject, subjectOf } from './finding';
import { DETECTORS, type Finding, type FindingKind, TREND_DETECTORS } from './kinds';

/** A trend as one product shows it, before it is weighed against all other products. */
export interface Candidate {
  subject: Subject<FindingKind>;
  /** Only its own detector reads it. */
  trend: unknown;
}

export interface TrendTrial extends Trial {
  kind: FindingKind;
  /** Set when the p-value is small enough that the trend may be reported. */
  candidate: Candidate | null;
}

export interface Examination {
  opinion: Opinion | null;
  findings: Finding[];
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
  const { judge, tone, seed, falseDiscoveryRate } = examiner;
  const opinions = judge?.opinionsOn(products);
  return products.map((product, i) => {
    const filing = judge && opinions ? { judge, opinion: opinions[i] } : null;
    return examineOne(product, { filing, tone, seed }, falseDiscoveryRate);
  });
}

function examineOne(product: Product, lens: Lens, falseDiscoveryRate: number): Examination {
  const examination: Examination = { opinion: lens.filing?.opinion ?? null, findings: [], trials: [] };
  if (product.reviews[0].product_id === null) return examination;

  const { findings, trials } = examination;
  for (const detector of DETECTORS) {
    const { kind } = detector;
    if ('test' in detector) {
      const test = detector.test(product, lens);
      if (test === null) continue;
      const trend = test.p_value <= falseDiscoveryRate ? test.describe?.() : undefined;
      const candidate = trend ? { subject: subjectOf(product, kind), trend } : null;
      trials.push({ kind, p_value: test.p_value, weight: test.weight, candidate });
    } else if (!findings.some((finding) => finding.kind === detector.unless)) {
      for (const found of detector.find(product, lens)) {
        findings.push({ ...subjectOf(product, kind, detector.partOf?.(found)), ...found } as Finding);
      }
    }
  }
  return examination;
}

/** The finding of a trend that has passed the false discovery rate. */
export function conclude({ subject, trend }: Candidate, significance: Significance, around: Surroundings): Finding {
  const detector = TREND_DETECTORS.find(({ kind }) => kind === subject.kind) as TrendDetector;
  const found = detector.conclude(trend, around);
  return { ...subject, ...found, evidence: { ...significance, ...found.evidence } } as Finding;
}
