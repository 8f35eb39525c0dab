import type { Advance } from '../../../workspace/ports';
import type { Stage } from '../../../workspace/run';

/** Whoever watches a run. */
export interface Progress {
  /** `total` is in `unit`s, such as bytes or reviews. */
  begin(stage: Stage, total: number, unit: string): Advance;
  end(stage: Stage, seconds: number): void;
  note(message: string): void;
}
