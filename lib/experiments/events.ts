import { categoryKey } from '../reviews/values/categories';
import type { Variant } from './split-test';

/** What is kept of an answer. The review's text is not. */
export interface Prediction {
  prediction_id: string;
  at: string;
  review_id: string | null;
  /** Null outside a split test. */
  test_id: string | null;
  /** The side that the review was assigned to. */
  variant: Variant;
  /** The challenger gave no answer, so the champion did. */
  failed: boolean;
  /** The model that answered, and its answer. Null where no category model is in service. */
  model_id: string | null;
  category: string | null;
}

/** The category that a person confirmed. */
export interface Feedback {
  prediction_id: string;
  at: string;
  category: string;
}

/** The first feedback on a prediction stands. */
export interface Receipt {
  category: string;
  repeated: boolean;
}

/** An outcome is a prediction that has feedback. */
export interface VariantTally {
  predictions: number;
  failures: number;
  outcomes: number;
  correct: number;
}

export type Tally = Record<Variant, VariantTally>;

/** SQLite on a laptop, DynamoDB on AWS. A write is durable once it resolves, and a repeat changes nothing. */
export interface EventStore {
  recordPredictions(predictions: Prediction[]): Promise<void>;
  /** Null when there is no such prediction. */
  recordFeedback(feedback: Feedback): Promise<Receipt | null>;
  tally(testId: string): Promise<Tally>;
}

export function emptyTally(): Tally {
  const empty = (): VariantTally => ({ predictions: 0, failures: 0, outcomes: 0, correct: 0 });
  return { champion: empty(), challenger: empty() };
}

export function countPrediction(tally: Tally, { variant, failed }: Prediction): void {
  tally[variant].predictions++;
  if (failed) tally[variant].failures++;
}

export function countOutcome(tally: Tally, variant: Variant, correct: boolean): void {
  tally[variant].outcomes++;
  if (correct) tally[variant].correct++;
}

/** A challenger that failed is wrong, whatever the champion said in its place. */
export function isCorrect({ failed, category }: Prediction, feedback: Feedback): boolean {
  return !failed && category !== null && categoryKey(category) === categoryKey(feedback.category);
}
