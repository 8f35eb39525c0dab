import type { Classifier } from '../analysis/models/classifier';
import type { Labeller } from '../analysis/models/labeller';
import type { ReviewText } from '../reviews/review';

/** What a model is in service as. On AWS each has an endpoint. */
export type Role = 'category' | 'challenger' | 'sentiment';

export interface Predictions {
  /** The model that answered. While an endpoint is being updated, that is still its earlier one. */
  model_id: string;
  classes: string[];
  /** Of the training reviews, by class. */
  shares: number[];
  /** For each review, the probability of each class. */
  probabilities: ArrayLike<number>[];
}

/** Models in process on a laptop, SageMaker endpoints on AWS. */
export interface Predictor {
  predict(role: Role, modelId: string, reviews: ReviewText[]): Promise<Predictions>;
}

export function predictionsOf(model_id: string, labeller: Labeller<'model'>, reviews: ReviewText[]): Predictions {
  const { classes, calibration } = (labeller.classifiers.model as Classifier).parameters;
  const probabilities = labeller.probabilities(reviews).model ?? [];
  return { model_id, classes, shares: calibration.logShares.map(Math.exp), probabilities };
}
