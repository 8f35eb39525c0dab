import { modelsNeeded } from '../experiments/serving';
import { findDocument } from './documents';
import { modelKey } from './model-store';
import type { ObjectStore } from './ports';
import { CURRENT_KEY, type Current, type RunRecord, runKeys } from './run';
import { readServing } from './serving-store';
import type { TrainedModels } from './summary';

/**
 * Keeps the current run and the newest others that ended well, `keepRuns` in all, with the staged files and models
 * that they use, and every model that answers or that a rollback needs. It removes the rest, so no run may be under way.
 */
export async function prune(store: ObjectStore, keepRuns: number): Promise<void> {
  const current = (await findDocument<Current>(store, CURRENT_KEY))?.run_id;
  const runObjects = await store.list('runs/');
  const published = new Set(runObjects.map(({ key }) => key));
  const runIds = [...new Set(runObjects.map(({ key }) => key.split('/')[1]))].filter((id) =>
    published.has(runKeys(id).run),
  );
  const others = runIds.filter((id) => id !== current && published.has(runKeys(id).summary)).reverse();
  const kept = new Set([...(current ? [current] : []), ...others].slice(0, keepRuns));
  for (const id of runIds) if (!kept.has(id)) await store.remove(runKeys(id).root);

  const modelIds: (string | null | undefined)[] = modelsNeeded(await readServing(store));
  const stagedIds = new Set<string>();
  for (const id of kept) {
    const models = await findDocument<TrainedModels>(store, runKeys(id).models);
    if (models) modelIds.push(models.judge, ...Object.values(models.summaries).map((summary) => summary?.id));
    for (const file of (await findDocument<RunRecord>(store, runKeys(id).run))?.files ?? []) stagedIds.add(file.id);
  }
  const modelKeys = new Set(modelIds.map((id) => id && modelKey(id)));
  for (const { key } of await store.list('models/')) {
    if (key.endsWith('.model') && !modelKeys.has(key)) await store.remove(key);
  }
  for (const id of new Set((await store.list('staged/')).map(({ key }) => key.split('/')[1]))) {
    if (!stagedIds.has(id)) await store.remove(`staged/${id}/`);
  }
}
