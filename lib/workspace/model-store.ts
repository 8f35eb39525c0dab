import type { MeaningModel } from '../analysis/meaning/meaning-model';
import type { CategoryModel } from '../analysis/models/category-model';
import { decodeModel, encodeModel, modelDigest } from '../analysis/models/model-file';
import type { SentimentModel } from '../analysis/models/sentiment-model';
import type { TopicModel } from '../analysis/topics/topic-model';
import { WorkspaceError } from '../support/errors';
import type { ObjectStore } from './ports';

/** The kinds of model. */
export interface Models {
  category: CategoryModel;
  sentiment: SentimentModel;
  topics: TopicModel;
  meaning: MeaningModel;
}

/** The kinds that are served. The others quote reviews, and belong to their run. */
export type Task = Exclude<keyof Models, (typeof QUOTING_MODELS)[number]>;

export const QUOTING_MODELS = ['topics', 'meaning'] as const;

export const modelKey = (id: string): string => `models/${id}.model`;

/** Gives the model's id, which comes from its content: a stored model never changes. */
export async function saveModel<T extends keyof Models>(
  store: ObjectStore,
  task: T,
  model: Models[T],
): Promise<string> {
  const file = encodeModel(model);
  const id = `${task}-${modelDigest(file)}`;
  await store.write(modelKey(id), file);
  return id;
}

export async function loadModel<T extends keyof Models>(store: ObjectStore, id: string): Promise<Models[T]> {
  const location = store.locate(modelKey(id));
  const file = await store.read(modelKey(id));
  if (file === null) throw new WorkspaceError(`The model ${location} is missing. Run or train again to replace it.`);
  return decodeModel<Models[T]>(file, location);
}

/** Without an id, a model that knows no topics. */
export async function loadTopicModel(store: ObjectStore, id: string | undefined): Promise<TopicModel> {
  return id === undefined ? { sides: {}, categories: [] } : loadModel<'topics'>(store, id);
}
