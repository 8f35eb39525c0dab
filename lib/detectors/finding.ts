export const FINDING_KINDS = ['rating_decline', 'language_shift', 'miscategorized_product', 'misfiled_review'] as const;

export type FindingKind = (typeof FINDING_KINDS)[number];

/** A review, cut to the part that backs a finding. */
export interface Quote {
  review_id: string;
  review_date: string | null;
  star_rating: number | null;
  headline: string | null;
  text: string;
}

interface FindingOf<Kind extends FindingKind, Evidence> {
  /** The same in every run that finds the same problem. */
  id: string;
  kind: Kind;
  product_id: string;
  product_title: string | null;
  product_category: string | null;
  /** From 0 to 1; ranks the findings of one kind. */
  score: number;
  /** One sentence for an operator. */
  reason: string;
  evidence: Evidence & { quotes: Quote[] };
}

/** Its first quote is the review itself; any others are typical reviews of the product. */
export interface MisfiledReview
  extends FindingOf<
    'misfiled_review',
    {
      /** That the review is about another product. */
      probability: number;
      product_reviews: number;
      /** Words of the review that point elsewhere. */
      foreign_words: string[];
      /** Words that the product's other reviews are known by. */
      product_words: string[];
    }
  > {
  review_id: string;
  /** Null where the shop has one category, or the review points to no other. */
  suggested_category: string | null;
}

export interface MiscategorizedProduct
  extends FindingOf<
    'miscategorized_product',
    {
      /** That the product is not in its listed category. */
      probability: number;
      product_reviews: number;
      /** Reviews that read more like the suggested category than the listed one. */
      agreeing_reviews: number;
      /** Whether the title does too; null without a title. */
      title_agrees: boolean | null;
    }
  > {
  suggested_category: string;
}

export interface Period {
  reviews: number;
  mean_stars: number;
}

export interface Significance {
  p_value: number;
  /** The lowest false discovery rate at which this finding would be reported. */
  q_value: number;
}

export interface RatingDecline
  extends FindingOf<
    'rating_decline',
    Significance & {
      before: Period;
      after: Period;
      /** In stars, with its 95% interval. */
      drop: number;
      drop_interval: [number, number];
      /** The product's last few reviews, and the date of the very last. */
      latest: Period & { until: string };
      ongoing: boolean;
      /** The rest of the category over the same months; null where it has too few reviews. */
      category_trend: { before: Period; after: Period } | null;
    }
  > {
  /** `YYYY-MM-DD`. */
  since: string;
}

export interface LanguageShift
  extends FindingOf<
    'language_shift',
    Significance & {
      reviews_before: number;
      reviews_since: number;
      /** How many reviews use each term. */
      terms: { term: string; before: number; since: number }[];
      /** Mean stars; null without ratings. */
      stars_before: number | null;
      stars_since: number | null;
      /** Whether the sentences with these terms are unhappy ones. */
      complaint: boolean;
    }
  > {
  /** `YYYY-MM-DD`. */
  since: string;
  terms: string[];
}

export type Finding = MisfiledReview | MiscategorizedProduct | RatingDecline | LanguageShift;
