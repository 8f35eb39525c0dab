import type { Verdict } from '../themes/tagger';

/** Cosines with the nearest written reply. In English, its wording tells most of it. */
const NEAR = { worded: 0.35, first: 0.6, most: 0.3 };
const OPENING =
  /^\W*(?:hi|hello|dear|thanks?|we(?:['’]re| are| appreciate| apologi[sz]e| would|['’]d)|our|sorry|please|oh no|response|reply)\b/i;
const SHOP = /\b(?:we|us|our)\b/i;
const CUSTOMER = /\byour?\b/i;
/** A shop says "we". */
const WRITER = /\b(?:I|my)\b/;

/** The first of the clauses that end a review with a shop's reply or a disclosure; null where there is none. */
export function replyStart(clauses: readonly string[], verdicts: readonly Verdict[]): number | null {
  const lastAlike = verdicts.findLastIndex(({ reply }) => reply >= NEAR.worded);
  for (let first = 0; first <= lastAlike; first++) {
    const alike = verdicts.slice(first).filter(({ reply }) => reply >= NEAR.most).length;
    if (verdicts[first].reply >= NEAR.first && alike > 1 && alike === clauses.length - first) return first;
    if (!OPENING.test(clauses[first]) || 3 * alike < clauses.length - first) continue;
    const rest = clauses.slice(first).join(' ');
    if (SHOP.test(rest) && CUSTOMER.test(rest) && !WRITER.test(rest) && verdicts[first].reply >= NEAR.most / 2)
      return first;
  }
  return null;
}
