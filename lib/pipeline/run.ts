import { InputError } from '../support/errors';
import type { Collection, Source } from '../workspace/collection';
import { findDocument, readDocument, WORKSPACE_FORMAT, writeDocument } from '../workspace/documents';
import { readForgotten } from '../workspace/forgotten';
import type { ObjectStore } from '../workspace/ports';
import type { Current } from '../workspace/run';
import { CURRENT_KEY, runKeys } from '../workspace/run';
import type { RunRecord } from '../workspace/run-record';
import { readPlan } from '../workspace/run-record';
import type { StagedFile } from '../workspace/staged-file';
import { stagedRows } from '../workspace/staged-file';
import type { RunSettings } from './settings';

/** What a run is asked to do with the collection. */
export interface Intent {
  /** Whether its files go on top of the collection, or take its place. */
  adds: boolean;
  /** Whether to train. Left out, a rule decides. */
  retrain?: boolean;
  /** Whether to work on every product, changed or not. */
  refresh?: boolean;
}

export const FROM_SCRATCH: Intent = { adds: false, retrain: true };

/** A run's collection, with the run whose `merged/` tables belong to it. */
export interface Merged {
  run_id: string;
  collection: Collection;
}

export interface Run extends RunRecord {
  settings: RunSettings;
  collection: Collection;
  intent: Intent;
  /** The published run whose models and findings this one goes on from. */
  follows: string | null;
  /** The collection that it extends or replaces, without the sources. */
  former: Merged | null;
  /** Whether it takes reviews out for good, so that older runs must be cleared of them. */
  erases: boolean;
}

/** The part of a run that is known before ingest. Unlike the whole, it stays small with 10,000 files. */
export type RunRequest = Pick<Run, 'run_id' | 'started_at' | 'settings' | 'intent'>;

export interface RunStart extends RunRequest, Pick<Run, 'synthetic' | 'unreadable'> {
  files: (StagedFile & Pick<Source, 'upload'>)[];
  /** The run to go on from. */
  previous?: Run | FormatOneRun | null;
  /** For a previous run of format 1: the collection made of its files. */
  migrated?: Merged;
  /** Picks the sources to take out. */
  drops?(source: Source): boolean;
  /** The ids that the files would have as sources with no `content`. */
  formerIds?: string[];
}

export type FormatOneRun = Omit<RunRecord, 'collection'> & { settings: RunSettings; collection?: undefined };

/** Each batch slows every scan a little, and a rewrite costs as much as a scan of all the text. */
const MOST_BATCHES = 64;
/** Every row given leaves a claim of about a fortieth of a review's size, also a repeated row. */
const MOST_APPENDED_PER_REVIEW = 10;

/** Records what a run is to work on, once its files are staged. */
export async function startRun(store: ObjectStore, start: RunStart): Promise<Run> {
  const { previous = null, migrated, drops = () => false, formerIds = [], ...given } = start;
  const { run_id, files, intent } = given;
  const former = previous?.collection ? previous : (migrated ?? null);
  const held = intent.adds ? former?.collection : undefined;
  if (!held && stagedRows(files) === 0) throw noReviews(given);

  const kept = held?.sources.filter((source) => !drops(source)) ?? [];
  // A file that is now read in another way takes the place of what it gave before, whose ids and products may differ.
  const readAs = new Map(files.map(({ content, id }) => [content, id]));
  const standing = kept.filter(({ id, content }) =>
    content ? (readAs.get(content) ?? id) === id : !formerIds.includes(id),
  );
  const lastRank = held?.last_rank ?? 0;
  const arrived = files.map(({ id, content, name, mapping, product_keys, upload }, i) => ({
    rank: lastRank + i + 1,
    id,
    content,
    name,
    columns: Object.keys(mapping),
    product_keys,
    upload,
  }));
  const { review, customer } = await readForgotten(store);
  const forgotten = review.length + customer.length;
  const takesOut = forgotten !== (former?.collection.forgotten ?? 0) || kept.length < (held?.sources.length ?? 0);
  // The demo shares a workspace with real reviews, and must leave theirs alone.
  const erases = (intent.adds || !given.synthetic) && (takesOut || (await isErasingCutShort(store, previous)));

  const appended_rows = (held?.appended_rows ?? 0) + stagedRows(files);
  const reviews = previous?.collection ? (await readPlan(store, previous.run_id)).reviews : Infinity;
  const appends =
    held &&
    !erases &&
    standing.length === kept.length &&
    // A run that is asked to train is to equal `run`, so it spells the categories afresh.
    !intent.retrain &&
    given.settings.marketplace === previous?.settings.marketplace &&
    arrived.every(({ id, product_keys }) => product_keys.length === 0 || standing.some((source) => source.id === id)) &&
    held.batches.length < MOST_BATCHES &&
    appended_rows <= MOST_APPENDED_PER_REVIEW * reviews;

  const run: Run = {
    ...given,
    collection: {
      batches: [...(appends ? held.batches : []), run_id],
      sources: [...standing, ...arrived],
      last_rank: lastRank + files.length,
      appended_rows: appends ? appended_rows : 0,
      forgotten,
    },
    follows: previous?.run_id ?? null,
    former: former && { run_id: former.run_id, collection: { ...former.collection, sources: [] } },
    erases,
  };
  await writeDocument(store, runKeys(run_id).run, { ...run, format_version: WORKSPACE_FORMAT });
  return run;
}

export function loadRun(store: ObjectStore, runId: string): Promise<Run> {
  return readDocument<Run>(store, runKeys(runId).run);
}

/** The last run on real reviews or, with `orDemo`, the demo's where there is no other. */
export async function lastRun(store: ObjectStore, orDemo = false): Promise<Run | FormatOneRun | null> {
  const current = await findDocument<Current>(store, CURRENT_KEY);
  const run = current && (await loadRun(store, current.real_run_id ?? current.run_id));
  return run?.synthetic && !orDemo ? null : run;
}

export async function isErasingCutShort(store: ObjectStore, run: Run | FormatOneRun | null): Promise<boolean> {
  return run?.collection !== undefined && run.erases && (await store.read(runKeys(run.run_id).erased)) === null;
}

export function noReviews({ files, unreadable }: Pick<Run, 'files' | 'unreadable'>): InputError {
  const causes = [...files.map((file) => ({ name: file.name, reason: whyEmpty(file) })), ...unreadable];
  const lines = causes.slice(0, 10).map(({ name, reason }) => `${name}: ${reason}`);
  return new InputError(
    ['No reviews were found.', ...lines, 'See docs/reference/input.md for what can be read.'].join('\n'),
  );
}

function whyEmpty({ passed_over, product_keys, causes }: StagedFile): string {
  if (causes.length > 0) return `every row was rejected (${causes[0].cause})`;
  return passed_over ?? (product_keys.length > 0 ? 'it is product metadata' : 'it has no rows');
}
