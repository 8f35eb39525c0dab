import { updateCatalog } from '../lib/hosts/aws/catalog/catalog';
import { environment, type RunEvent, stepHandler, workspace } from '../lib/hosts/aws/lambda';
import { type ServingPlan, servingPlan } from '../lib/hosts/aws/models/serving-endpoints';
import { release } from '../lib/pipeline/release';
import type { TrainedModels } from '../lib/pipeline/train/stage';
import { readDocument } from '../lib/workspace/documents';
import { prune } from '../lib/workspace/prune';
import { loadRun, runKeys } from '../lib/workspace/run';
import { openSplitTest } from '../lib/workspace/serving-store';

const store = workspace();

export const handler = stepHandler({
  async release({ run_id }: RunEvent) {
    await updateCatalog(store, environment('CATALOG_DATABASE'), run_id);
    await release(
      store,
      await readDocument<TrainedModels>(store, runKeys(run_id).models),
      await loadRun(store, run_id),
    );
    return servingPlan(store);
  },

  /** The endpoints are in service. */
  async open({ plan }: { plan: ServingPlan }) {
    if (plan.challenger) await openSplitTest(store, plan.challenger);
  },

  async tidy({ run_id }: RunEvent) {
    await store.remove(runKeys(run_id).work);
    await prune(store, Number(environment('KEEP_RUNS')));
  },
});
