import type { EventStore } from '../experiments/events';
import { type Action, afterAction, type Change, NOTHING_SERVED, opened, type Serving } from '../experiments/serving';
import { reportOf, type TestReport } from '../experiments/verdict';
import { FORMAT_VERSION, findDocument } from './documents';
import type { ObjectStore } from './ports';

export const SERVING_KEY = 'models/serving.json';

/** A store that several writers share at once. A folder has one at a time, under the workspace's lock. */
export interface SharedStore {
  /** Null when there is no such object. */
  versionOf(key: string): Promise<string | null>;
  /** False if the object has changed since it had this version. */
  replace(key: string, version: string | null, content: string): Promise<boolean>;
}

export async function readServing(store: ObjectStore): Promise<Serving> {
  return { ...NOTHING_SERVED, ...(await findDocument<Serving>(store, SERVING_KEY)) };
}

/** Gives the change that it recorded, if any. `change` is asked again if another writer comes between. */
export async function changeServing(
  store: ObjectStore & Partial<SharedStore>,
  change: (serving: Serving) => Promise<Serving>,
): Promise<Change | null> {
  for (;;) {
    const version = (await store.versionOf?.(SERVING_KEY)) ?? null;
    const before = await readServing(store);
    const after = await change(before);
    if (after === before) return null;
    const content = `${JSON.stringify({ ...after, format_version: FORMAT_VERSION })}\n`;
    if (!store.replace) await store.write(SERVING_KEY, content);
    else if (!(await store.replace(SERVING_KEY, version, content))) continue;
    return after.history.length > before.history.length ? after.history[0] : null;
  }
}

/** Call it once the challenger can answer. */
export async function openSplitTest(store: ObjectStore, challenger: string): Promise<void> {
  await changeServing(store, async (serving) =>
    serving.test?.challenger === challenger ? opened(serving, new Date()) : serving,
  );
}

export type Tallies = Pick<EventStore, 'tally'>;

export interface ExperimentStatus {
  champion: string | null;
  test: TestReport | null;
  /** The champion that a rollback returns to. */
  previous_champion: string | null;
  history: Change[];
}

/** The split test of a folder or of a deployment, as the command line steers it. */
export interface Experiment {
  status(): Promise<ExperimentStatus>;
  act(action: Action): Promise<Change | null>;
}

const HISTORY_SHOWN = 50;

export async function experimentStatus(store: ObjectStore, events: Tallies): Promise<ExperimentStatus> {
  const serving = await readServing(store);
  return {
    champion: serving.category,
    test: await reportOnTest(serving, events),
    previous_champion: serving.former[0] ?? null,
    history: serving.history.slice(0, HISTORY_SHOWN),
  };
}

/** Null where an evaluation finds nothing to do yet. A `request` acts once, so a retried rollback goes back one step. */
export async function actOnExperiment(
  store: ObjectStore,
  events: Tallies,
  action: Action,
  request: string,
): Promise<Change | null> {
  const done = (await readServing(store)).history.find((change) => change.request === request);
  if (done) return done;
  return changeServing(store, async (serving) => {
    const after = afterAction(serving, action, await reportOnTest(serving, events), new Date());
    return after === serving ? serving : { ...after, history: after.history.with(0, { ...after.history[0], request }) };
  });
}

async function reportOnTest({ test }: Serving, events: Tallies): Promise<TestReport | null> {
  return test && reportOf(test, await events.tally(test.id), new Date());
}
