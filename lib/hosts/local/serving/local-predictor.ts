import type { Predictions, Predictor, Role } from '../../../api/predictor';
import type { ReviewText } from '../../../reviews/review';
import { WorkerPool } from '../threads/worker-pool';

/** A batch this large goes at once, so that it is scored while further requests are being read. */
const BATCH_REVIEWS = 16;

interface Batch {
  reviews: ReviewText[];
  send(): void;
  predictions: Promise<Predictions>;
}

/** Models on a thread of this process. Requests that arrive together are scored together. */
export class LocalPredictor implements Predictor {
  private readonly pool = new WorkerPool(1);
  private readonly filling = new Map<string, Batch>();

  constructor(private readonly root: string) {}

  async predict(role: Role, modelId: string, reviews: ReviewText[]): Promise<Predictions> {
    const batch = this.batchFor(role, modelId);
    const start = batch.reviews.length;
    for (const { review_headline, review_body } of reviews) batch.reviews.push({ review_headline, review_body });
    if (batch.reviews.length >= BATCH_REVIEWS) batch.send();
    const { model_id, classes, shares, probabilities } = await batch.predictions;
    return { model_id, classes, shares, probabilities: probabilities.slice(start, start + reviews.length) };
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private batchFor(role: Role, modelId: string): Batch {
    const key = role + modelId;
    const open = this.filling.get(key);
    if (open) return open;
    const reviews: ReviewText[] = [];
    let send = (): void => {};
    const predictions = new Promise<Predictions>((resolve) => {
      const nextTurn = setImmediate(() => send());
      send = () => {
        clearImmediate(nextTurn);
        this.filling.delete(key);
        resolve(this.pool.run('predict', this.root, role, modelId, reviews));
      };
    });
    const batch = { reviews, send, predictions };
    this.filling.set(key, batch);
    return batch;
  }
}
