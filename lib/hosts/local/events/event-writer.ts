import {
  emptyTally,
  type Feedback,
  isCorrect,
  type Prediction,
  type Receipt,
  type Tally,
} from '../../../experiments/events';
import { VARIANTS } from '../../../experiments/split-test';
import { type Database, type Statement, storable } from '../storage/database';
import { countEvent, type Event } from './event';
import { EventReader } from './event-reader';

export interface Batch {
  predictions: Prediction[];
  feedback: Feedback[];
}

/** Stores events and the counts that they add to in one transaction. An event that is there already changes nothing. */
export class EventWriter {
  private readonly reader: EventReader;
  private readonly insertPrediction: Statement;
  private readonly insertFeedback: Statement;
  private readonly addToTally: Statement;

  constructor(private readonly database: Database) {
    this.reader = new EventReader(database);
    this.insertPrediction = database.prepare(
      'INSERT INTO predictions VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING',
    );
    this.insertFeedback = database.prepare('INSERT INTO feedback VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING');
    this.addToTally = database.prepare(`
      INSERT INTO tallies VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
        predictions = predictions + excluded.predictions,
        failures = failures + excluded.failures,
        outcomes = outcomes + excluded.outcomes,
        correct = correct + excluded.correct`);
  }

  /** Gives a receipt for each feedback; null where there is no such prediction. */
  record({ predictions, feedback }: Batch): (Receipt | null)[] {
    return this.transaction((add) => {
      for (const prediction of predictions) add({ kind: 'prediction', ...prediction });
      return feedback.map((given) => {
        const first = this.reader.confirmedCategory(given.prediction_id);
        if (first !== null) return { category: first, repeated: true };
        const prediction = this.reader.prediction(given.prediction_id);
        if (prediction === null) return null;
        const { test_id, variant } = prediction;
        add({ kind: 'feedback', ...given, test_id, variant, correct: isCorrect(prediction, given) });
        return { category: given.category, repeated: false };
      });
    });
  }

  /** For events whose feedback was judged before. */
  copy(events: Event[]): void {
    this.transaction((add) => events.forEach(add));
  }

  private transaction<Result>(work: (add: (event: Event) => void) => Result): Result {
    return this.database.write(() => {
      const gains = new Map<string, Tally>();
      const result = work((event) => {
        if (!this.insert(event) || event.test_id === null) return;
        const gain = gains.get(event.test_id) ?? emptyTally();
        gains.set(event.test_id, gain);
        countEvent(gain, event);
      });
      for (const [testId, gain] of gains) {
        for (const variant of VARIANTS) {
          const { predictions, failures, outcomes, correct } = gain[variant];
          this.addToTally.run(testId, variant, predictions, failures, outcomes, correct);
        }
      }
      return result;
    });
  }

  /** False for a repeat. */
  private insert(event: Event): boolean {
    const [id, category] = [storable(event.prediction_id), storable(event.category)];
    if (event.kind === 'feedback') return this.insertFeedback.run(id, event.at, category, +event.correct).changes > 0;
    const { at, review_id, test_id, variant, failed, model_id } = event;
    const row = [id, at, storable(review_id), test_id, variant, +failed, model_id, category];
    return this.insertPrediction.run(...row).changes > 0;
  }
}
