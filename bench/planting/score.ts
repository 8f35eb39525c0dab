import type { Finding } from '../../lib/detectors/kinds';
import { groupBy } from '../../lib/support/collections';
import { ratio } from '../../lib/support/numbers';
import type { Result } from '../arena';
import type { Planted } from './plant';

function shows(finding: Finding, { product_id, review_ids }: Planted): boolean {
  const quoted = finding.kind === 'misfiled_review' ? [finding] : finding.evidence.quotes;
  const own = quoted.filter(({ review_id }) => review_ids.includes(review_id));
  return finding.product_id === product_id && (review_ids.length === 0 || 2 * own.length > quoted.length);
}

/** For each kind its precision, and for each of its shapes the recall. */
export function scores(truth: Planted[], findings: Finding[]): Result[] {
  const fallen = new Set(truth.flatMap(({ kind, product_id }) => (kind === 'rating_decline' ? product_id : [])));
  // A planted fall does change what the reviews say.
  const isJudged = (finding: Finding): boolean => finding.kind !== 'language_shift' || !fallen.has(finding.product_id);
  return [...groupBy(truth, ({ kind }) => kind)].flatMap(([kind, all]): Result[] => {
    const flagged = findings.filter((finding) => finding.kind === kind && isJudged(finding));
    const right = flagged.filter((finding) => all.some((planted) => shows(finding, planted)));
    return [
      { who: kind, quality: { flagged: flagged.length, precision: ratio(right.length, flagged.length) } },
      ...Array.from(
        groupBy(all, ({ shape }) => shape),
        ([shape, own]) => {
          const found = own.filter((planted) => right.some((finding) => shows(finding, planted)));
          return { who: `  ${shape}`, quality: { planted: own.length, recall: found.length / own.length } };
        },
      ),
    ];
  });
}

/** A planted review that is not ranked at all adds nothing, which counts against a short list. */
export function averagePrecision(ranked: string[], planted: Set<string>): number {
  let [hits, total] = [0, 0];
  ranked.forEach((id, rank) => {
    if (planted.has(id)) total += ++hits / (rank + 1);
  });
  return ratio(total, planted.size);
}
