import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { Case } from '../cases/case';
import { messageOf, WorkspaceError } from '../support/errors';
import { linesIn } from '../support/lines';
import { findDocument, writeDocument } from './documents';
import type { ObjectStore } from './ports';
import { runKeys } from './run';

export const CASES = 'cases/';
const LATEST_KEY = `${CASES}latest.json`;

/** A list of cases, by the run that made it. */
export interface Edition {
  run_id: string;
}

const keyOf = ({ run_id }: Edition): string => `${CASES}${run_id}.jsonl`;

/** The demo shares a workspace with real reviews, and must leave their cases alone. */
interface Editions {
  real?: Edition;
  demo?: Edition;
  current?: 'real' | 'demo';
}

const sideOf = (synthetic: boolean): 'real' | 'demo' => (synthetic ? 'demo' : 'real');

/** The latest, of real reviews or of the demo; by default of whichever ran last. Null before any run has made cases. */
export async function readEdition(store: ObjectStore, synthetic?: boolean): Promise<Edition | null> {
  const editions = (await findDocument<Editions>(store, LATEST_KEY)) ?? {};
  const side = synthetic === undefined ? editions.current : sideOf(synthetic);
  return (side && editions[side]) ?? null;
}

/** Most pressing first. */
export async function forEachCase(store: ObjectStore, edition: Edition, visit: (subject: Case) => void): Promise<void> {
  const key = keyOf(edition);
  try {
    await store.withFiles([key], async ([path]) => {
      for await (const line of linesIn(path)) visit(JSON.parse(line));
    });
  } catch (error) {
    const remedy = `Restore it. Deleting ${store.locate(CASES)} starts the list afresh at the next run, and keeps most decisions.`;
    throw new WorkspaceError(`${store.locate(key)} cannot be read (${messageOf(error)}). ${remedy}`, { cause: error });
  }
}

/** Makes them the current cases in one step, and then removes those that they replace. */
export async function writeEdition(
  store: ObjectStore,
  { run_id, synthetic }: { run_id: string; synthetic: boolean },
  cases: readonly Case[],
): Promise<void> {
  await store.writeFile(keyOf({ run_id }), (path) =>
    pipeline(function* () {
      for (const subject of cases) yield `${JSON.stringify(subject)}\n`;
    }, createWriteStream(path)),
  );
  const side = sideOf(synthetic);
  const editions = { ...(await findDocument<Editions>(store, LATEST_KEY)), [side]: { run_id }, current: side };
  await writeDocument(store, LATEST_KEY, editions);
  await removeOldEditions(store);
}

export async function removeOldEditions(store: ObjectStore): Promise<void> {
  const { real, demo } = (await findDocument<Editions>(store, LATEST_KEY)) ?? {};
  const kept = [LATEST_KEY, real && keyOf(real), demo && keyOf(demo)];
  for (const { key } of await store.list(CASES)) if (!kept.includes(key)) await store.remove(key);
}

/** `tables/arrivals/`: a row for each product that a run brought reviews of. `reviews` is JSON. */
export const ARRIVAL_COLUMNS = { product_id: 'VARCHAR', reviews: 'VARCHAR' } as const;

export const arrivalsPrefix = (runId: string): string => runKeys(runId).table('arrivals');
