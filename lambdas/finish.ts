import { updateCatalog } from '../lib/hosts/aws/catalog/catalog';
import type { RunEvent } from '../lib/hosts/aws/lambda';
import { environment, stepHandler, workspace } from '../lib/hosts/aws/lambda';
import type { ServingPlan } from '../lib/hosts/aws/models/serving-endpoints';
import { servingPlan } from '../lib/hosts/aws/models/serving-endpoints';
import { prune } from '../lib/workspace/prune';
import { runKeys } from '../lib/workspace/run';
import { openSplitTest } from '../lib/workspace/serving-store';

const store = workspace();

/** What a deployment does with a released run, and a laptop does not. */
export const handler = stepHandler({
  async catalog({ run_id }: RunEvent) {
    await updateCatalog(store, environment('CATALOG_DATABASE'), run_id);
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
