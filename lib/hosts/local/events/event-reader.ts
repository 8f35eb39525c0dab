import { emptyTally, type Prediction, type Tally } from '../../../experiments/events';
import type { Variant } from '../../../experiments/split-test';
import { type Database, type Statement, storable } from '../storage/database';
import type { Event } from './event';

/** Look-ups in the tables of events, each by a key. Call them within a transaction. */
export class EventReader {
  private readonly selectPrediction: Statement;
  private readonly selectFeedback: Statement;
  private readonly selectTally: Statement;

  constructor(database: Database) {
    this.selectPrediction = database.prepare('SELECT * FROM predictions WHERE prediction_id = ?');
    this.selectFeedback = database.prepare('SELECT category FROM feedback WHERE prediction_id = ?');
    this.selectTally = database.prepare('SELECT * FROM tallies WHERE test_id = ?');
  }

  prediction(predictionId: string): Prediction | null {
    const row = this.selectPrediction.get(storable(predictionId));
    return row ? { ...row, failed: row.failed === 1 } : null;
  }

  confirmedCategory(predictionId: string): string | null {
    return this.selectFeedback.get(storable(predictionId))?.category ?? null;
  }

  has({ kind, prediction_id }: Event): boolean {
    return (kind === 'prediction' ? this.prediction(prediction_id) : this.confirmedCategory(prediction_id)) !== null;
  }

  tally(testId: string): Tally {
    const tally = emptyTally();
    for (const { variant, predictions, failures, outcomes, correct } of this.selectTally.all(testId)) {
      tally[variant as Variant] = { predictions, failures, outcomes, correct };
    }
    return tally;
  }
}
