import { quotedIds, withoutReviews } from '../../analysis/products/quoted';
import { findDocument, readDocument, writeDocument } from '../../workspace/documents';
import { loadModel, saveModel } from '../../workspace/model-store';
import type { ObjectStore } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import type { Plan, Training } from '../../workspace/run-record';
import { readPlan } from '../../workspace/run-record';
import type { Summary, TrainedModels } from '../../workspace/summary';
import { idsIn } from '../../workspace/tables/stored-tables';
import { categorySizes, countsOf, refuseEmpty } from '../merge/counts';
import type { Run } from '../run';
import { loadRun } from '../run';
import type { SingleStage, StageContext } from '../stage';
import { isRefreshDue, learnableCategories, whyRetrain } from './rules';

export const decideStage: SingleStage<void> = {
  name: 'decide',
  on: 'lambda',
  writes: ['runs/', 'models/'],
  run: ({ store, run }) => decide(store, run),
};

/** Small enough for one Lambda, and large enough that loading the models is a small part of the work. */
const REVIEWS_PER_SHARD = 30_000;

/** For the stages that only a run which trains needs. */
export async function trains({ store, run }: StageContext): Promise<boolean> {
  return (await readPlan(store, run.run_id)).retrained !== null;
}

/** Decides whether the run trains or keeps the pinned models, and whether it works on all products or the changed ones. */
async function decide(store: ObjectStore, run: Run): Promise<void> {
  const { run_id, started_at, intent, settings } = run;
  const counts = await countsOf(store, run);
  refuseEmpty(run, counts);
  const { reviews, added, edited, removed } = counts.collection;
  const categories = learnableCategories(await categorySizes(store, run_id), settings);
  const fresh: Training = { run_id, started_at, reviews, categories };
  const previous = run.follows === null ? null : await previousOf(store, run.follows, categories);

  let retrained: string | null = null;
  if (previous === null) retrained = 'there were none';
  else if (intent.retrain) retrained = 'it was asked for';
  else if (intent.retrain === undefined)
    retrained = whyRetrain(previous.training, fresh, [previous.settings, settings]);
  if (previous && retrained === null) await pinModels(store, run, previous.run_id);

  const changed = (previous?.plan?.changed_since_base ?? 0) + added + edited;
  // Similar products are worked out only for a base, and must not name one that has gone.
  const mayLayer = retrained === null && intent.adds && !intent.refresh && !run.erases && removed === 0;
  const held =
    mayLayer && previous?.plan && !isRefreshDue(previous.plan.base, changed, [previous.settings, settings])
      ? previous.plan.base
      : null;
  const dropsMost = !intent.adds && removed > reviews - added;
  await writeDocument(store, runKeys(run_id).plan, {
    reviews,
    base: held ?? { run_id, started_at, reviews, shards: Math.ceil(reviews / REVIEWS_PER_SHARD) },
    changed_since_base: held ? changed : 0,
    training: previous && retrained === null ? previous.training : fresh,
    retrained,
    displaced: dropsMost && run.former && !run.erases ? { batches: run.former.collection.batches } : null,
  } satisfies Plan);
}

interface Previous extends Pick<Run, 'run_id' | 'settings'> {
  /** Null in format 1. */
  plan: Plan | null;
  training: Training;
}

async function previousOf(store: ObjectStore, run_id: string, categories: string[]): Promise<Previous> {
  const keys = runKeys(run_id);
  const { settings, started_at } = await loadRun(store, run_id);
  const plan = await findDocument<Plan>(store, keys.plan);
  if (plan) return { run_id, settings, plan, training: plan.training };
  const { rows, models } = await readDocument<Summary>(store, keys.summary);
  const learned = models.category?.held_out.classes.map(({ label }) => label) ?? categories.slice(0, 1);
  return { run_id, settings, plan, training: { run_id, started_at, reviews: rows.kept, categories: learned } };
}

/** The topic model quotes reviews, so it is stored anew without those that the run takes out. */
async function pinModels(store: ObjectStore, run: Run, from: string): Promise<void> {
  const models = await readDocument<TrainedModels>(store, runKeys(from).models);
  const { topics } = models.summaries;
  if (topics && run.former && (run.erases || !run.intent.adds)) {
    const model = await loadModel<'topics'>(store, topics.id);
    const changes = [[runKeys(run.run_id).merged('changes')]];
    const [lost, gained] = await Promise.all(
      ['delta < 0', 'delta > 0'].map((side) => idsIn(store, changes, quotedIds(model), side)),
    );
    if (lost.size > 0)
      topics.id = await saveModel(
        store,
        'topics',
        withoutReviews(model, (id) => lost.has(id) && !gained.has(id)),
      );
  }
  await writeDocument(store, runKeys(run.run_id).models, models);
}
