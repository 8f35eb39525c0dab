import { Classifier } from '../../../analysis/models/classifier';
import { Labeller } from '../../../analysis/models/labeller';
import { type Predictions, predictionsOf, type Role } from '../../../api/predictor';
import type { ReviewText } from '../../../reviews/review';
import { loadModel, type Task } from '../../../workspace/model-store';
import { FolderStore } from '../storage/folder-store';

/** Each role holds the last model that it was asked for. */
const loaded = new Map<Role, { id: string; labeller: Promise<Labeller<'model'>> }>();

/** Scores reviews on this thread. */
export async function predict(root: string, role: Role, id: string, reviews: ReviewText[]): Promise<Predictions> {
  let model = loaded.get(role);
  if (model?.id !== id) {
    model = { id, labeller: load(root, id) };
    loaded.set(role, model);
    // The file may be restored, so a failure is not remembered.
    model.labeller.catch(() => loaded.delete(role));
  }
  return predictionsOf(id, await model.labeller, reviews);
}

async function load(root: string, id: string): Promise<Labeller<'model'>> {
  return new Labeller({ model: new Classifier((await loadModel<Task>(new FolderStore(root), id)).classifier) });
}
