import { compareText } from '../../support/numbers';
import type { Contradiction } from './explanations';

/** How sure the model must be of the opposite. */
export const CONTRADICTION_PROBABILITY = 0.95;
const LISTED = 60;

/** Three stars contradict nothing. */
export function contradicts(stars: number | null, positiveProbability: number): boolean {
  if (stars === null || stars === 3) return false;
  return (stars > 3 ? 1 - positiveProbability : positiveProbability) >= CONTRADICTION_PROBABILITY;
}

/** Those to list: one star and five before two and four, and then the surest first. */
export function plainestOf(contradictions: Contradiction[]): Contradiction[] {
  const plainness = ({ quote, positive_probability }: Contradiction): number =>
    Math.abs((quote.star_rating as number) - 3) + Math.abs(positive_probability - 0.5);
  return contradictions
    .toSorted((a, b) => plainness(b) - plainness(a) || compareText(a.quote.review_id, b.quote.review_id))
    .slice(0, LISTED);
}
