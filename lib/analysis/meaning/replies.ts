import type { Verdict } from '../themes/tagger';

/** Cosines with the nearest written reply: of a reply's first clause, and of at least half of its clauses. */
const NEAR = { first: 0.38, most: 0.3, inAnyLanguage: 0.6 };
const OPENING = /^\W*(?:hi|hello|dear|thanks?|we|our|sorry|please|oh no|response|reply)\b/i;
const SHOP = /\b(?:we|us|our)\b/i;
const CUSTOMER = /\byour?\b/i;
/** A shop says "we". */
const WRITER = /\b(?:I|my)\b/;

/** The first of the clauses that end a review with a shop's reply; null where there is none. */
export function replyStart(clauses: readonly string[], verdicts: readonly Verdict[]): number | null {
  for (let first = 0; first < clauses.length; first++) {
    const { reply } = verdicts[first];
    if (reply < NEAR.first) continue;
    const rest = clauses.slice(first).join(' ');
    const alike = verdicts.slice(first).filter((verdict) => verdict.reply >= NEAR.most).length;
    const soundsLikeOne = OPENING.test(rest) && SHOP.test(rest) && CUSTOMER.test(rest) && !WRITER.test(rest);
    const isMostlyAlike = 2 * alike >= clauses.length - first;
    if (isMostlyAlike && (soundsLikeOne || (reply >= NEAR.inAnyLanguage && alike > 1))) return first;
  }
  return null;
}
