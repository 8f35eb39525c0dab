import { learnerNamed } from '../analysis/models/learners';
import type { Machine } from '../hosts/local/runs/pipeline';
import { withWorkspace } from '../hosts/local/storage/workspace';
import { defaultThreads, withWorkers } from '../hosts/local/threads/worker-pool';
import { parseSettings, type RunSettings, runSettingsSchema } from '../pipeline/settings';
import { InputError } from '../support/errors';
import { readOptionsOf } from './read-flags';
import type { RunFlags } from './run-flags';
import { TerminalProgress } from './terminal-progress';

export function settingsOf(flags: RunFlags): RunSettings {
  const given = Object.entries(flags).filter(([name]) => name in runSettingsSchema.shape);
  const flagOf = (setting: string): string =>
    `--${setting.replace(/^read\./, '').replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  // A misspelt name should not wait for the train stage to be found.
  learnerNamed('category', flags.categoryLearner);
  learnerNamed('sentiment', flags.sentimentLearner);
  return parseSettings({ ...Object.fromEntries(given), read: readOptionsOf(flags) }, flagOf);
}

/** Lends the locked workspace, worker threads and a progress display. */
export async function withMachine<Result>(
  flags: RunFlags,
  use: (machine: Machine) => Promise<Result>,
): Promise<Result> {
  if (flags.workspace.startsWith('s3://')) {
    throw new InputError(
      `This command writes to a local workspace, and ${flags.workspace} is not one. Name a folder with -w.`,
    );
  }
  const progress = new TerminalProgress();
  const onWait = (): void => progress.note('Another run is using this workspace; waiting for it to end.');
  try {
    return await withWorkspace(flags.workspace, onWait, (store) =>
      withWorkers(flags.threads ?? defaultThreads(), (pool) => use({ store, pool, progress })),
    );
  } finally {
    progress.stop();
  }
}
