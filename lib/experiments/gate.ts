import type { CategoryModel } from '../analysis/models/category-model';
import { Classifier } from '../analysis/models/classifier';
import { foldFinder, type ProductKeys } from '../analysis/models/folds';
import { corpusOf } from '../analysis/text/corpus';
import type { ReviewText } from '../reviews/review';
import { categoryKey } from '../reviews/values/categories';
import { groupBy } from '../support/collections';
import { indexOfHighest, ratio } from '../support/numbers';

export type LabelledReview = ProductKeys & ReviewText & { product_category: string };

type FoldedModel = Pick<CategoryModel, 'classifier' | 'folds'>;

/** Accuracies on the same reviews. */
export interface Comparison {
  reviews: number;
  champion: number;
  newcomer: number;
}

/** Two trainings on the same reviews differ by up to about this much, so less is not called worse. */
const TOLERANCE = 0.005;

export function isNoWorse({ champion, newcomer }: Comparison): boolean {
  return newcomer >= champion - TOLERANCE;
}

export function compareModels(champion: FoldedModel, newcomer: FoldedModel, reviews: LabelledReview[]): Comparison {
  return {
    reviews: reviews.length,
    champion: heldOutAccuracy(champion, reviews),
    newcomer: heldOutAccuracy(newcomer, reviews),
  };
}

/** Each review is judged by the fold that never trained on its product. A category that the model lacks is a miss. */
function heldOutAccuracy(model: FoldedModel, reviews: LabelledReview[]): number {
  const keys = model.classifier.classes.map(categoryKey);
  let correct = 0;
  for (const [fold, ofFold] of groupBy(reviews, foldFinder(model.folds))) {
    // A classifier keeps the weights of every fold that it has used.
    const probabilities = new Classifier(model.classifier).probabilities(corpusOf(ofFold), fold);
    correct += ofFold.filter(
      (review, i) => keys[indexOfHighest(probabilities[i])] === categoryKey(review.product_category),
    ).length;
  }
  return ratio(correct, reviews.length);
}
