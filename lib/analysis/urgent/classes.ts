export const URGENT_CLASSES = [
  'fire',
  'shock',
  'injury',
  'choking',
  'illness',
  'contamination',
  'counterfeit',
] as const;

export type UrgentClass = (typeof URGENT_CLASSES)[number];

/** A sentence, and what it reports; null if nothing urgent. */
export interface UrgentExample {
  text: string;
  class: UrgentClass | null;
}
