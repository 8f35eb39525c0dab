import { type Comparison, compareModels, type LabelledReview } from '../experiments/gate';
import { admitted, type PromotionSettings } from '../experiments/promotion';
import type { Change } from '../experiments/serving';
import type { ProductReview } from '../reviews/review';
import { WorkspaceError } from '../support/errors';
import { readDocument } from '../workspace/documents';
import { relabelled } from '../workspace/label-store';
import { loadModel } from '../workspace/model-store';
import type { ObjectStore } from '../workspace/ports';
import { runKeys } from '../workspace/run';
import { changeServing, SERVING_KEY } from '../workspace/serving-store';
import type { TrainedModels } from '../workspace/summary';
import { readTable } from '../workspace/tables/stored-tables';
import { readLesson } from './decide/lesson';
import { trains } from './decide/stage';
import type { Run } from './run';
import type { SingleStage } from './stage';

/** Enough to measure a paired difference to about a quarter of a point. */
const GATE_REVIEWS = 20_000;

export const releaseStage: SingleStage<Change | null> = {
  name: 'release',
  on: 'lambda',
  writes: [SERVING_KEY],
  isNeeded: trains,
  run: async ({ store, run }) =>
    release(store, await readDocument<TrainedModels>(store, runKeys(run.run_id).models), run),
};

/**
 * Offers a run's models for service, and gives what became of its category model: null if there was none, or it was
 * in service already. A test that this sets up gets no traffic until `openSplitTest`.
 */
export function release(
  store: ObjectStore,
  { summaries }: Pick<TrainedModels, 'summaries'>,
  { run_id, synthetic, settings }: Pick<Run, 'run_id' | 'synthetic'> & { settings: PromotionSettings },
): Promise<Change | null> {
  const newcomers = {
    run_id,
    synthetic,
    category: summaries.category?.id ?? null,
    sentiment: summaries.sentiment?.id ?? null,
  };
  const compare = (champion: string, newcomer: string): Promise<Comparison | null> =>
    compareOnSample(store, run_id, champion, newcomer);
  return changeServing(store, (serving) => admitted(serving, newcomers, settings, compare, new Date()));
}

async function compareOnSample(
  store: ObjectStore,
  runId: string,
  championId: string,
  newcomerId: string,
): Promise<Comparison | null> {
  const champion = await loadModel<'category'>(store, championId).catch((error) => {
    if (error instanceof WorkspaceError) return null;
    throw error;
  });
  if (champion === null) return null;
  const drawn = await readTable<LabelledReview & ProductReview>(store, [runKeys(runId).sample], {
    sql: 'FROM stored WHERE product_category IS NOT NULL ORDER BY md5_number(review_id) LIMIT $rows',
    parameters: { rows: GATE_REVIEWS },
  });
  const { labels } = await readLesson(store, runId);
  const reviews = relabelled(drawn, labels).filter((it) => it.product_category !== null);
  return compareModels(champion, await loadModel<'category'>(store, newcomerId), reviews);
}
