import { stem } from 'porter2';
import type { Reading } from '../analysis/products/reading';
import { UNSPACED_SCRIPT } from '../analysis/text/characters';
import { clausesOf } from '../analysis/text/clauses';
import type { UrgentClass } from '../analysis/urgent/classes';
import type { UrgentReport } from '../analysis/urgent/urgent-report';
import type { ProductReview } from '../reviews/review';

/** A way to tell that a review shows a problem. */
export type Sign =
  | { theme: string }
  | { urgent: UrgentClass }
  | { words: string }
  | { at_most_stars: number }
  | { listed_in: string }
  | { reviews: { review_id: string; clause?: number }[] };

type Told = 'review_id' | 'review_date' | 'star_rating' | 'product_category' | 'review_headline' | 'review_body';

/** A review, with what the models heard in it. */
export interface Heard extends Pick<ProductReview, Told> {
  complaints: { theme: string; clause: number }[];
  urgent: UrgentReport | null;
}

export function heardIn(review: Pick<ProductReview, Told>, reading?: Pick<Reading, 'mentions' | 'urgent'>): Heard {
  const { review_id, review_date, star_rating, product_category, review_headline, review_body } = review;
  const complaints = (reading?.mentions ?? [])
    .filter(({ sentiment }) => sentiment === 'negative')
    .map(({ theme, clause }) => ({ theme: theme.id, clause }));
  const urgent = reading?.urgent ?? null;
  return { review_id, review_date, star_rating, product_category, review_headline, review_body, complaints, urgent };
}

/** How surely a review shows any of the signs, from 0 to 1. Only an urgent report is ever in between. */
export function certaintyOf(signs: readonly Sign[], heard: Heard): number {
  let best = 0;
  for (const sign of signs) {
    if (shows(sign, heard)) best = Math.max(best, 'urgent' in sign ? (heard.urgent?.probability ?? 0) : 1);
  }
  return best;
}

function shows(sign: Sign, heard: Heard): boolean {
  if ('theme' in sign) return heard.complaints.some(({ theme }) => theme === sign.theme);
  if ('urgent' in sign) return heard.urgent?.class === sign.urgent;
  if ('at_most_stars' in sign) return (heard.star_rating ?? Infinity) <= sign.at_most_stars;
  if ('listed_in' in sign) return heard.product_category === sign.listed_in;
  if ('reviews' in sign) return sign.reviews.some(({ review_id }) => review_id === heard.review_id);
  return uses(`${heard.review_headline ?? ''}\n${heard.review_body ?? ''}`, sign.words);
}

/** The sentence in which a review shows the first sign that has one. */
export function sentenceShowing(signs: readonly Sign[], heard: Heard): string | null {
  const clauses = clausesOf(heard);
  const sentenceOf = (sign: Sign): string | undefined => {
    if ('urgent' in sign) return heard.urgent?.text;
    if ('words' in sign) return clauses.find((clause) => uses(clause, sign.words));
    if ('theme' in sign) return clauses[heard.complaints.find(({ theme }) => theme === sign.theme)?.clause ?? -1];
    if ('reviews' in sign) return clauses[sign.reviews.find((it) => it.review_id === heard.review_id)?.clause ?? -1];
    return 'at_most_stars' in sign ? clauses[heard.complaints[0]?.clause] : undefined;
  };
  return signs.flatMap((sign) => (shows(sign, heard) && sentenceOf(sign)) || [])[0] ?? null;
}

const UNSPACED = new RegExp(UNSPACED_SCRIPT, 'gu');
// Words are parted as the tokenizer parts them, since it found those that are sought.
const plainly = (text: string): string => text.toLowerCase().replace(/['’`´]/g, '');
const stemsOf = (text: string): string[] =>
  (text.replace(UNSPACED, ' $& ').match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).map(stem);

function uses(text: string, words: string): boolean {
  const [plain, wanted] = [plainly(text), stemsOf(plainly(words))];
  // Stemming is slow, and a stem keeps the start of its word, but for its last letter.
  const start = wanted[0]?.slice(0, -1).slice(0, 3) ?? '';
  return plain.includes(start) && ` ${stemsOf(plain).join(' ')} `.includes(` ${wanted.join(' ')} `);
}
