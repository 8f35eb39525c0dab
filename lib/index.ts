// The library. Whatever this file exports is promised to later releases.

/// <reference types="node" preserve="true" />
import type { Change } from './experiments/serving';
import { type Classification, type ClassifyOptions, classifyInBatches } from './hosts/classify';
import { findInputFiles } from './hosts/local/input/input-files';
import type { Options } from './hosts/local/options';
import { parseOptions } from './hosts/local/options';
import { withMachine } from './hosts/local/runs/machine';
import type { Progress } from './hosts/local/runs/progress';
import { NO_PROGRESS } from './hosts/local/runs/progress';
import { runWhole } from './hosts/local/runs/whole-run';
import { DEFAULT_WORKSPACE } from './hosts/local/settings';
import type { Summary } from './workspace/summary';

export type { Finding, FindingKind } from './detectors/kinds';
export type { Label } from './hosts/classify';
export { InputError, WorkspaceError } from './support/errors';
export type { Change, Classification, ClassifyOptions, Progress, Summary };
export { classifyInBatches };

export interface RunOptions extends Options {
  /** Review files or folders. */
  paths: string[];
  /** The folder where runs and models are kept. */
  workspace?: string;
  progress?: Progress;
  /** Told if the run's category model went into service or into a split test, or was turned down. */
  onRelease?(change: Change): void;
}

/** Finds what needs attention in these reviews, as `reviewops run` does. The summary says where the results are. */
export async function run(options: RunOptions): Promise<Summary> {
  const { paths, workspace = DEFAULT_WORKSPACE, progress = NO_PROGRESS, onRelease, ...given } = options;
  const { settings, local } = parseOptions(given);
  const files = await findInputFiles(paths);
  const { summary, release } = await withMachine({ workspace, progress, threads: local.threads }, (machine) =>
    runWhole(machine, { files, settings, synthetic: false }, local.keepRuns),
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
