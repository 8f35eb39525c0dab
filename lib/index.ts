// The library. Whatever this file exports is promised to later releases.
/// <reference types="node" preserve="true" />

import type { Change } from './experiments/serving';
import { type Classification, type ClassifyOptions, classifyInBatches } from './hosts/classify';
import { findInputFiles } from './hosts/local/input/input-files';
import type { Options } from './hosts/local/options';
import { inheritedSettings, parseOptions } from './hosts/local/options';
import { withMachine } from './hosts/local/runs/machine';
import type { Progress } from './hosts/local/runs/progress';
import { NO_PROGRESS } from './hosts/local/runs/progress';
import type { LocalRequest } from './hosts/local/runs/stage-runner';
import { runWhole } from './hosts/local/runs/whole-run';
import type { LOCAL_SETTINGS } from './hosts/local/settings';
import { DEFAULT_WORKSPACE } from './hosts/local/settings';
import { beginForgetting, forgettingSchema } from './pipeline/forget';
import { parseWith } from './pipeline/parse-settings';
import { lastRun } from './pipeline/run';
import type { Given } from './support/setting';
import type { ObjectStore } from './workspace/ports';
import type { Summary } from './workspace/summary';

export type { Finding, FindingKind } from './detectors/kinds';
export type { Label } from './hosts/classify';
export { InputError, WorkspaceError } from './support/errors';
export type { Change, Classification, ClassifyOptions, Progress, Summary };
export { classifyInBatches };

interface WorkspaceOptions {
  /** The folder where the collection, runs and models are kept. */
  workspace?: string;
  progress?: Progress;
  /** Told if a new category model went into service or into a split test, or was turned down. */
  onRelease?(change: Change): void;
}

export interface RunOptions extends Options, WorkspaceOptions {
  /** Review files or folders. */
  paths: string[];
  /** Keeps the workspace's models in place of training new ones. */
  keepModels?: boolean;
}

export interface AddOptions extends Options, WorkspaceOptions {
  paths: string[];
  /** Trains the models again on the whole collection. */
  retrain?: boolean;
}

export interface ForgetOptions extends Given<typeof LOCAL_SETTINGS>, WorkspaceOptions {
  /** Ids. */
  reviews?: string[];
  customers?: string[];
  /** Names, as a summary gives them. */
  files?: string[];
}

/** Makes the collection exactly these files, and finds what needs attention in it. The summary says where the results are. */
export async function run({ paths, keepModels, ...options }: RunOptions): Promise<Summary> {
  const files = await findInputFiles(paths);
  return inWorkspace(options, async (store, given) => {
    const previous = await lastRun(store);
    const settings = inheritedSettings(keepModels ? previous?.settings : undefined, given);
    return { files, settings, previous, synthetic: false, intent: { adds: false, retrain: !keepModels } };
  });
}

/** As `run`, on top of the collection. It keeps the settings and, until they are outgrown, the models of the last run. */
export async function add({ paths, retrain, ...options }: AddOptions): Promise<Summary> {
  const files = await findInputFiles(paths);
  return inWorkspace(options, async (store, given) => {
    const previous = await lastRun(store);
    const settings = inheritedSettings(previous?.settings, given);
    return { files, settings, previous, synthetic: false, intent: { adds: true, retrain: retrain || undefined } };
  });
}

/** Removes reviews, customers or files from all that is stored. No later file brings such a review or customer back. */
export async function forget({
  reviews = [],
  customers = [],
  files = [],
  ...options
}: ForgetOptions): Promise<Summary> {
  const forgetting = parseWith(forgettingSchema, { reviews, customers, files });
  return inWorkspace(options, async (store) => {
    const previous = await beginForgetting(store, forgetting);
    const settings = inheritedSettings(previous.settings, {});
    const intent = { adds: true, retrain: false };
    return { files: [], dropped: forgetting.files, settings, previous, synthetic: previous.synthetic, intent };
  });
}

async function inWorkspace(
  { workspace = DEFAULT_WORKSPACE, progress = NO_PROGRESS, onRelease, ...given }: Options & WorkspaceOptions,
  requestOf: (store: ObjectStore, given: Options) => Promise<LocalRequest>,
): Promise<Summary> {
  const { threads, keepRuns } = parseOptions(given).local;
  const { summary, release } = await withMachine({ workspace, progress, threads }, async (machine) =>
    runWhole(machine, await requestOf(machine.store, given), keepRuns),
  );
  if (release) onRelease?.(release);
  return summary;
}

/** The category and sentiment of each text, or of each review in the files, by the workspace's models and in order. */
export async function classify(options: ClassifyOptions): Promise<Classification[]> {
  const batches: Classification[][] = [];
  for await (const batch of classifyInBatches(options)) batches.push(batch);
  return batches.flat();
}
