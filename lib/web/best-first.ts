import { FINDING_KINDS, type Finding } from '../detectors/finding';
import { groupBy } from '../support/collections';

/** The first of each kind, then the second of each, and so on: scores only compare within a kind. */
export function bestFirst(findings: readonly Finding[]): Finding[] {
  const byKind = groupBy(findings, (finding) => finding.kind);
  return FINDING_KINDS.flatMap((kind) => (byKind.get(kind) ?? []).map((finding, rank) => ({ finding, rank })))
    .sort((a, b) => a.rank - b.rank)
    .map(({ finding }) => finding);
}
