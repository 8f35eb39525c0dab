import { type CategoryModel, trainCategoryModel } from '../../analysis/models/category-model';
import type { Fitter } from '../../analysis/models/cross-fit';
import { trainSentimentModel } from '../../analysis/models/sentiment-model';
import { trainingSetOf } from '../../analysis/models/training-set';
import type { Fitters } from '../../analysis/topics/side-topics';
import type { ProductReview } from '../../reviews/review';
import { writeDocument } from '../../workspace/documents';
import { relabelled } from '../../workspace/label-store';
import { type Models, saveModel, type Task } from '../../workspace/model-store';
import { runKeys } from '../../workspace/run';
import type { CategoryModelSummary, TrainedModels } from '../../workspace/summary';
import { readLesson } from '../decide/lesson';
import { trains } from '../decide/stage';
import { readSample } from '../sample';
import type { TrainingStage, WorkerContext } from '../stage';
import { trainMeaning } from './meaning';
import { trainTopics } from './topics';

export const TASKS: readonly Task[] = ['category', 'sentiment'];

/** Fits those of the models that the sample supports, and stores them under `models/`. */
export function trainStage(tasks: readonly (keyof Models)[] = [...TASKS, 'topics', 'meaning']): TrainingStage {
  return {
    name: 'train',
    on: 'sagemaker',
    reads: (runId) => runKeys(runId).sample,
    fits: 8,
    isNeeded: trains,
    async train(context) {
      const { store, request, fitter, advance } = context;
      const keys = runKeys(request.run_id);
      const counted: Fitter = (problem) => fitter(problem).finally(() => advance(1));
      const fitters = Object.assign(counted, { topics: fitter.topics });
      await writeDocument(
        store,
        keys.models,
        await train(context, await readSample(store, keys.sample), fitters, tasks),
      );
    },
  };
}

async function train(
  context: WorkerContext,
  sample: ProductReview[],
  fitter: Fitters,
  tasks: readonly (keyof Models)[],
): Promise<TrainedModels> {
  const { store, request } = context;
  const { settings } = request;
  const { encoder, labels, ...lesson } = await readLesson(store, request.run_id);
  const set = trainingSetOf(relabelled(sample, labels), settings.seed);
  // All start before any is awaited, so one's features are built while another's folds are being fitted.
  const [topics, category, sentiment] = await Promise.all([
    tasks.includes('topics') ? trainTopics(store, set, settings, fitter.topics) : null,
    tasks.includes('category')
      ? trainCategoryModel(set, settings, fitter, encoder && context.encoders.open(encoder))
      : null,
    tasks.includes('sentiment') ? trainSentimentModel(set, settings, fitter) : null,
  ]);

  const readsMeaning = encoder !== null && tasks.includes('meaning');
  const meaning = readsMeaning
    ? await trainMeaning(context, { encoder, ...lesson }, sample, sentiment?.model ?? null)
    : null;

  const trained: TrainedModels = {
    summaries: { category: null, sentiment: null, topics: topics?.summary ?? null, meaning },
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
    const reason =
      category.skipped ??
      `It needs two categories with enough reviews; --min-category-size is ${settings.minCategorySize}.`;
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
