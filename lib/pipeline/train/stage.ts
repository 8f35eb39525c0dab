import { type CategoryModel, trainCategoryModel } from '../../analysis/models/category-model';
import type { Fitter } from '../../analysis/models/cross-fit';
import { trainSentimentModel } from '../../analysis/models/sentiment-model';
import { type TrainingReview, trainingSetOf } from '../../analysis/models/training-set';
import type { Fitters } from '../../analysis/topics/side-topics';
import { writeDocument } from '../../workspace/documents';
import { type Models, saveModel, type Task } from '../../workspace/model-store';
import type { ObjectStore } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import type { CategoryModelSummary, TrainedModels } from '../../workspace/summary';
import { trains } from '../decide/stage';
import { readSample } from '../sample';
import type { RunSettings } from '../settings';
import type { TrainingStage } from '../stage';
import { trainTopics } from './topics';

export const TASKS: readonly Task[] = ['category', 'sentiment'];

/** Fits those of the models that the sample supports, and stores them under `models/`. */
export function trainStage(tasks: readonly (keyof Models)[] = [...TASKS, 'topics']): TrainingStage {
  return {
    name: 'train',
    on: 'sagemaker',
    reads: (runId) => runKeys(runId).sample,
    fits: 8,
    isNeeded: trains,
    async train({ store, request, fitter, advance }) {
      const keys = runKeys(request.run_id);
      const counted: Fitter = (problem) => fitter(problem).finally(() => advance(1));
      const fitters = Object.assign(counted, { topics: fitter.topics });
      const models = await train(store, await readSample(store, keys.sample), request.settings, fitters, tasks);
      await writeDocument(store, keys.models, models);
    },
  };
}

async function train(
  store: ObjectStore,
  sample: TrainingReview[],
  settings: RunSettings,
  fitter: Fitters,
  tasks: readonly (keyof Models)[],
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
