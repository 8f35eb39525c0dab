import type { ThemeName } from '../products/reading';

export interface Example {
  text: string;
  /** Where it is a customer's sentence. */
  review_id?: string;
}

/** A name and example sentences, placed among the sentences of one shop. */
export interface Theme extends ThemeName {
  source: 'built-in' | 'discovered' | 'own';
  /** Null for the user's own, whose mentions may have any sentiment. */
  side: 'complaint' | 'praise' | null;
  examples: Example[];
  /** The directions of the examples, end to end. */
  vectors: Float32Array;
  /** Its middle, and then the middle of each way in which this shop's customers put it. */
  middles: Float32Array;
  /** Added to a clause's nearness: what a shop seldom hears needs more evidence. */
  bias: number;
}

/** The directions of sentences that belong to no theme, end to end. */
export interface Anchors {
  /** Blame or praise with no cause, and asides. */
  vague: Float32Array;
  replies: Float32Array;
}
