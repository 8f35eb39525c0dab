import { count } from '../../support/wording';
import type { ClassifierParameters } from './classifier';
import { crossFit, type Examples, type Fitter, rowsFor } from './cross-fit';
import { learnerNamed } from './learners';
import { averageModel } from './linear-model';
import { type SentimentMetrics, SentimentTally } from './metrics';
import { examplesOf, spansFolds, type Trained, type TrainingSet } from './training-set';
import { rowWidth } from './weight-table';

export const SENTIMENTS = ['negative', 'positive'] as const;

export type Sentiment = (typeof SENTIMENTS)[number];

export interface SentimentModel {
  classifier: ClassifierParameters;
  heldOut: SentimentMetrics;
}

const MIN_REVIEWS_OF_EACH = 50;
/** With this many examples, the average of two models of a half each is nearly as good as that of one for each fold. */
const PLENTY = 50_000;

/** Three stars are neither. */
export function sentimentOfStars(stars: number | null): Sentiment | null {
  if (stars === null || stars === 3) return null;
  return stars > 3 ? 'positive' : 'negative';
}

export function sentimentExamples(set: TrainingSet): Examples {
  const examples = examplesOf(set, (review) => sentimentOfStars(review.star_rating));
  // Tone carries over between products, so the reviews of a single product can be split among themselves.
  return spansFolds(examples) ? examples : { ...examples, folds: examples.folds.map((_, i) => i % examples.foldCount) };
}

function inHalves(examples: Examples): Examples {
  const halves = { ...examples, folds: examples.folds.map((fold) => fold % 2), foldCount: 2 };
  return spansFolds(halves) ? halves : examples;
}

export async function trainSentimentModel(
  set: TrainingSet,
  { sentimentLearner }: { sentimentLearner?: string },
  fitter: Fitter,
): Promise<Trained<SentimentModel>> {
  const examples = sentimentExamples(set);
  const positives = examples.labels.filter((label) => examples.classes[label] === 'positive').length;
  const negatives = examples.labels.length - positives;
  if (Math.min(positives, negatives) < MIN_REVIEWS_OF_EACH) {
    const found = `${count(positives)} and ${count(negatives)}`;
    return {
      model: null,
      skipped: `It needs ${MIN_REVIEWS_OF_EACH} texts with 4 or 5 stars and as many with 1 or 2, and the input has ${found}.`,
    };
  }

  const rows = rowsFor(set.corpus, examples, 'tone');
  const design = {
    rows,
    recipe: 'tone',
    learner: learnerNamed('sentiment', sentimentLearner),
    seed: set.seed,
  } as const;
  const { classifier, probabilities } = await crossFit(
    examples.labels.length < PLENTY ? examples : inHalves(examples),
    design,
    fitter,
  );
  const tally = new SentimentTally();
  examples.labels.forEach((label, i) => {
    tally.add(label, probabilities.subarray(2 * i, 2 * i + 2));
  });
  const models = [averageModel(classifier.models, rowWidth(2))];
  return { model: { classifier: { ...classifier, models }, heldOut: tally.result() } };
}
