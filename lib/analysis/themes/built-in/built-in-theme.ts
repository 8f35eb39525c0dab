export interface BuiltInTheme {
  /** Lower case with hyphens. Users' stored decisions refer to it, so it never changes. */
  id: string;
  /** Two to four plain words that an operator would use, in sentence case: "Arrived damaged". */
  name: string;
  side: 'complaint' | 'praise';
  /** Whose doing it is. */
  about: 'product' | 'delivery' | 'seller' | 'price';
  examples: readonly string[];
}
