import { EMPTY_BOOK } from '../../analysis/themes/theme-book';
import { digestOf } from '../../support/digest';
import { COLLECTION } from '../../workspace/collection';
import { writeDocument } from '../../workspace/documents';
import { LABELS_KEY } from '../../workspace/label-store';
import type { EncoderShelf, ObjectStore } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import type { Plan, Training } from '../../workspace/run-record';
import { readPlan } from '../../workspace/run-record';
import { readThemeBook, THEMES_KEY } from '../../workspace/theme-store';
import { categorySizes, countsOf, refuseEmpty } from '../merge/counts';
import type { Run } from '../run';
import type { SingleStage, StageContext } from '../stage';
import type { EncoderChoice } from './encoder';
import { chooseEncoder, obtain, someTexts } from './encoder';
import { writeLesson } from './lesson';
import { type Previous, pinModels, previousOf } from './pinned';
import { isRefreshDue, learnableCategories, whyRetrain } from './rules';

export const decideStage: SingleStage<void> = {
  name: 'decide',
  on: 'lambda',
  writes: ['runs/', 'models/'],
  reads: [COLLECTION, THEMES_KEY, LABELS_KEY],
  run: ({ store, run, encoders }) => decide(store, run, encoders),
};

/** Small enough for one Lambda, and large enough that loading the models is a small part of the work. */
export const REVIEWS_PER_SHARD = 30_000;
/** The encoder makes a small shop's reviews slow enough to be worth spreading: over so many shards, of at least so many. */
const WITH_ENCODER = { shards: 16, reviews: 500 };

/** In a larger collection a correction holds for new reviews at once, and for the others from the next refresh. */
const MOST_REREAD_FOR_A_CORRECTION = 5_000_000;

/** For the stages that only a run which trains needs. */
export async function trains({ store, run }: StageContext): Promise<boolean> {
  return (await readPlan(store, run.run_id)).retrained !== null;
}

/** Decides whether the run trains or keeps the pinned models, and whether it works on all products or the changed ones. */
async function decide(store: ObjectStore, run: Run, shelf: EncoderShelf): Promise<void> {
  const { run_id, started_at, intent, settings } = run;
  const counts = await countsOf(store, run);
  refuseEmpty(run, counts);
  const { reviews, added, edited, removed } = counts.collection;
  const categories = learnableCategories(await categorySizes(store, run_id), settings);
  const previous = run.follows === null ? null : await previousOf(store, run.follows, categories);
  const { retrained, encoder, fault } = await modelsFor(store, run, shelf, { reviews, categories }, previous);
  if (previous && retrained === null) await pinModels(store, run, previous.run_id);
  else await writeLesson(store, run_id, run.follows, { encoder, reviews });
  const book = run.synthetic ? EMPTY_BOOK : await readThemeBook(store);
  await writeDocument(store, runKeys(run_id).themes, book);
  const themes = digestOf(reviews > MOST_REREAD_FOR_A_CORRECTION ? { ...book, corrections: [] } : book);

  const changed = (previous?.plan?.changed_since_base ?? 0) + added + edited;
  // Similar products are worked out only for a base, and must not name one that has gone.
  const mayLayer = retrained === null && intent.adds && !intent.refresh && !run.erases && removed === 0;
  const held =
    mayLayer &&
    previous?.plan?.themes === themes &&
    !isRefreshDue(previous.plan.base, changed, [previous.settings, settings])
      ? previous.plan.base
      : null;
  const spread = encoder ? Math.min(WITH_ENCODER.shards, Math.ceil(reviews / WITH_ENCODER.reviews)) : 1;
  const dropsMost = !intent.adds && removed > reviews - added;
  await writeDocument(store, runKeys(run_id).plan, {
    reviews,
    base: held ?? { run_id, started_at, reviews, shards: Math.max(spread, Math.ceil(reviews / REVIEWS_PER_SHARD)) },
    changed_since_base: held ? changed : 0,
    training: previous && retrained === null ? previous.training : { run_id, started_at, reviews, categories, encoder },
    retrained,
    encoder_fault: fault,
    themes,
    displaced: dropsMost && run.former && !run.erases ? { batches: run.former.collection.batches } : null,
  } satisfies Plan);
}

/** Why the run trains, if it does, and with which encoder it reads. */
async function modelsFor(
  store: ObjectStore,
  run: Run,
  shelf: EncoderShelf,
  now: Pick<Training, 'reviews' | 'categories'>,
  previous: Previous | null,
): Promise<EncoderChoice & { retrained: string | null }> {
  const { intent, settings } = run;
  const choose = (): Promise<EncoderChoice> => chooseEncoder(shelf, settings.encoder, () => someTexts(store, run));
  if (previous === null || intent.retrain) {
    return { ...(await choose()), retrained: previous ? 'it was asked for' : 'there were none' };
  }
  const { encoder: pinned } = previous.training;
  const kept = { encoder: pinned, fault: previous.plan?.encoder_fault ?? null, retrained: null };
  if (intent.retrain === false) return kept;
  const retrained =
    whyRetrain(previous.training, now, [previous.settings, settings]) ?? previous.plan?.postponed?.reason ?? null;
  if (retrained !== null) return { ...(await choose()), retrained };

  const choice =
    pinned && settings.encoder === previous.settings.encoder ? await obtain(shelf, pinned.name) : await choose();
  if (choice.encoder?.digest === pinned?.digest) return pinned ? kept : { ...choice, retrained: null };
  return { ...choice, retrained: pinned ? 'the encoder changed' : 'there is now an encoder' };
}
