import type { Machine } from '../hosts/local/runs/machine';
import { withMachine } from '../hosts/local/runs/machine';
import type { RunFlags } from './checked-flags';
import { withProgress } from './terminal-progress';

/** Lends the locked workspace and worker threads, with progress shown on the terminal. */
export function withLocalMachine<Result>(
  { workspace, threads }: RunFlags,
  use: (machine: Machine) => Promise<Result>,
): Promise<Result> {
  return withProgress((progress) => withMachine({ workspace, threads, progress }, use));
}
