import { type CategoryModel, trainCategoryModel } from '../../analysis/models/category-model';
import type { Fitter } from '../../analysis/models/cross-fit';
import { trainSentimentModel } from '../../analysis/models/sentiment-model';
import { type TrainingReview, trainingSetOf } from '../../analysis/models/training-set';
import type { TopicFitter } from '../../analysis/topics/side-topics';
import { type Models, saveModel, type Task } from '../../workspace/model-store';
import type { ObjectStore } from '../../workspace/ports';
import type { CategoryModelSummary, ModelSummaries, Skipped } from '../../workspace/summary';
import type { RunSettings } from '../settings';
import { trainTopics } from './topics';

/** `runs/<id>/models.json`. */
export interface TrainedModels {
  summaries: ModelSummaries;
  /** The model that judges filing: the category model, or in a shop with one category a model of product groups. */
  judge: string | null;
  /** Why there is no judge. */
  no_judge: string | null;
  skipped: Skipped[];
}

export const TASKS: readonly Task[] = ['category', 'sentiment'];

/** Fits linear models. Without `topics`, topic models are fitted on the calling thread. */
export type Fitters = Fitter & { topics?: TopicFitter };

/** Fits the models that the sample supports and stores them under `models/`. SageMaker runs this same function. */
export async function train(
  store: ObjectStore,
  sample: TrainingReview[],
  settings: RunSettings,
  fitter: Fitters,
  tasks: readonly (keyof Models)[] = [...TASKS, 'topics'],
): Promise<TrainedModels> {
  const set = trainingSetOf(sample, settings.seed);
  // All start before any is awaited, so one's features are built while another's folds are being fitted.
  const [topics, category, sentiment] = await Promise.all([
    tasks.includes('topics') ? trainTopics(store, set, settings, fitter.topics) : null,
    tasks.includes('category') ? trainCategoryModel(set, settings, fitter) : null,
    tasks.includes('sentiment') ? trainSentimentModel(set, settings, fitter) : null,
  ]);

  const trained: TrainedModels = {
    summaries: { category: null, sentiment: null, topics: topics?.summary ?? null },
    judge: null,
    no_judge: category?.skipped ?? null,
    skipped: [],
  };
  if (category?.model) {
    trained.judge = await saveModel(store, 'category', category.model);
    if (category.model.classesAre === 'categories')
      trained.summaries.category = summarize(trained.judge, category.model);
  }
  if (category && trained.summaries.category === null) {
    const reason = category.skipped ?? 'It needs two categories that are over the size floor.';
    trained.skipped.push({ analysis: 'category_model', reason });
  }
  if (sentiment?.model) {
    const id = await saveModel(store, 'sentiment', sentiment.model);
    const { heldOut } = sentiment.model;
    trained.summaries.sentiment = { id, training_reviews: heldOut.reviews, held_out: heldOut };
  } else if (sentiment) trained.skipped.push({ analysis: 'sentiment_model', reason: sentiment.skipped });
  trained.skipped.push(...(topics?.skipped ?? []));
  return trained;
}

function summarize(id: string, { heldOut, siblings, leftOut, classifier }: CategoryModel): CategoryModelSummary {
  return {
    id,
    training_reviews: heldOut.reviews,
    held_out: heldOut,
    siblings: siblings.map((pair) => pair.map((label) => classifier.classes[label])),
    left_out: leftOut,
  };
}
