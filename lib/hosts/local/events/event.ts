import { countOutcome, countPrediction, type Feedback, type Prediction, type Tally } from '../../../experiments/events';

/** Feedback, with all that counting it needs. */
export type Outcome = Feedback & Pick<Prediction, 'test_id' | 'variant'> & { correct: boolean };

export type Event = ({ kind: 'prediction' } & Prediction) | ({ kind: 'feedback' } & Outcome);

export function countEvent(tally: Tally, event: Event): void {
  if (event.kind === 'prediction') countPrediction(tally, event);
  else countOutcome(tally, event.variant, event.correct);
}
