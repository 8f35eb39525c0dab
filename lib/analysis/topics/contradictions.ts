import type { Contradiction } from './explanations';

/** How sure the model must be of the opposite. */
export const CONTRADICTION_PROBABILITY = 0.95;

/** Three stars contradict nothing. */
export function contradicts(stars: number | null, positiveProbability: number): boolean {
  if (stars === null || stars === 3) return false;
  return (stars > 3 ? 1 - positiveProbability : positiveProbability) >= CONTRADICTION_PROBABILITY;
}

/** Ranks one star and five before two and four, and then the surest first. */
export function plainnessOf({ quote, positive_probability }: Contradiction): number {
  return Math.abs((quote.star_rating as number) - 3) + Math.abs(positive_probability - 0.5);
}
