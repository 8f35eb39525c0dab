import type { ReviewText } from '../../reviews/review';
import { corpusOf } from '../text/corpus';
import type { Classifier } from './classifier';

/** Runs several classifiers on one tokenization of raw text. */
export class Labeller<Task extends string> {
  constructor(readonly classifiers: Record<Task, Classifier | null>) {}

  /** For each task, the probabilities of each review; null for a task with no model. */
  probabilities(reviews: readonly ReviewText[]): Record<Task, Float32Array[] | null> {
    const corpus = corpusOf(reviews);
    const entries = Object.entries<Classifier | null>(this.classifiers);
    return Object.fromEntries(
      entries.map(([task, classifier]) => [task, classifier?.probabilities(corpus) ?? null]),
    ) as Record<Task, Float32Array[] | null>;
  }
}
