import type { Quote } from '../products/quote';
import type { Remarks } from '../remarks/remark';

/** Good reviews have 4 or 5 stars and bad ones 1 or 2. The text decides for the rest. */
export const SIDES = ['bad', 'good'] as const;

export type Side = (typeof SIDES)[number];

export interface TopicName {
  /** Such as `bad-3`: the `topic` column of `tables/scores/`. */
  id: string;
  side: Side;
  label: string;
}

/** How many of a product's reviews have a topic as their main one. */
export interface ProductTopic extends TopicName {
  reviews: number;
}

/** A word or phrase, and how many reviews use it. */
export interface TermCount {
  term: string;
  reviews: number;
}

/** What the sample says of a topic. */
export interface TopicDescription extends TopicName {
  words: string[];
  phrases: string[];
  /** NPMI of its ten likeliest words, from -1 to 1. */
  coherence: number;
  quotes: Quote[];
}

export interface Topic extends TopicDescription {
  /** Of the whole run: the reviews that have it as their main topic. */
  reviews: number;
  mean_stars: number | null;
  /** The mean rating less what it would be without those reviews. */
  star_effect: number | null;
  /** Its reviews in each month (`YYYY-MM`) that has any. */
  months: Record<string, number>;
}

export interface Clouds {
  /** How many reviews were counted. */
  reviews: number;
  words: TermCount[];
  phrases: TermCount[];
}

export interface YearOfTerms {
  year: string;
  reviews: number;
  top: TermCount[];
  /** Against the year listed before, beyond chance. */
  rising: string[];
  falling: string[];
}

/** The words of a category's reviews in the sample. */
export interface CategoryWords {
  category: string | null;
  reviews: number;
  years: YearOfTerms[];
}

/** Its remarks are of all its reviews. */
export type CategoryDigest = CategoryWords & Remarks;

/** A review whose text says the opposite of its stars. */
export interface Contradiction {
  product_id: string | null;
  product_title: string | null;
  /** That the text is a happy one. */
  positive_probability: number;
  quote: Quote;
}

/** `runs/<id>/explanations.json`: why the ratings are what they are. */
export interface Explanations {
  /** Largest first within each side. */
  topics: Topic[];
  clouds: Partial<Record<Side, Clouds>>;
  categories: CategoryDigest[];
  /** The plainest of those that `summary.sentiment` counts. */
  contradictions: Contradiction[];
  /** The ids of the most reviewed products, most first. */
  largest_products: string[];
}
