import type { Finding } from '../detectors/kinds';
import { groupBy } from '../support/collections';

/** The first of each kind, then the second of each, and so on: scores only compare within a kind. Kinds keep their order. */
export function bestFirst(findings: readonly Finding[]): Finding[] {
  return [...groupBy(findings, (finding) => finding.kind).values()]
    .flatMap((ofKind) => ofKind.map((finding, rank) => ({ finding, rank })))
    .sort((a, b) => a.rank - b.rank)
    .map(({ finding }) => finding);
}
