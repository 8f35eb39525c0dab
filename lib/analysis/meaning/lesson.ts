import type { Review } from '../../reviews/review';
import type { Tone } from '../models/tone';
import type { RatedText } from '../themes/clause-set';
import type { KnownTheme } from '../themes/discovery';

export type SampledReview = RatedText &
  Pick<Review, 'review_id' | 'product_id' | 'product_title' | 'product_category' | 'review_date'>;

export interface MeaningLesson {
  sample: readonly SampledReview[];
  /** How many reviews the sample stands for, and how many of their clauses the encoder may read. */
  reviews: number;
  budget: number;
  tone: Tone | null;
  known: KnownTheme[];
  seed: number;
  /** Whether to look for themes of the shop's own. */
  discovers: boolean;
}
