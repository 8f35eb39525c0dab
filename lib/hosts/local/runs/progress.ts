import type { Advance } from '../../../workspace/ports';

/** Whoever watches a run. */
export interface Progress {
  /** `total` is in `unit`s, such as bytes or reviews. */
  begin(stage: string, total: number, unit: string): Advance;
  end(stage: string, seconds: number): void;
  note(message: string): void;
}

export const NO_PROGRESS: Progress = { begin: () => () => {}, end() {}, note() {} };
