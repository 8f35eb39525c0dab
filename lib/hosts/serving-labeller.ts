import { Classifier } from '../analysis/models/classifier';
import { Labeller } from '../analysis/models/labeller';
import { InputError } from '../support/errors';
import { loadModel, type Task } from '../workspace/model-store';
import { readServing } from '../workspace/serving-store';
import { openStore } from './open-store';

/** The models that a workspace has in service. */
export async function servingLabeller(workspace: string): Promise<Labeller<Task>> {
  const store = await openStore(workspace);
  const { category, sentiment } = await readServing(store);
  if (category === null && sentiment === null) {
    throw new InputError(`${workspace} has no model yet. Make one with "reviewops run" or "reviewops train".`);
  }
  const load = async (id: string | null): Promise<Classifier | null> =>
    id === null ? null : new Classifier((await loadModel<'category' | 'sentiment'>(store, id)).classifier);
  return new Labeller({ category: await load(category), sentiment: await load(sentiment) });
}
