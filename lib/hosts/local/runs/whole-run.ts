import type { Change } from '../../../experiments/serving';
import { releaseStage } from '../../../pipeline/release';
import { STAGES } from '../../../pipeline/stages';
import { readDocument } from '../../../workspace/documents';
import { prune } from '../../../workspace/prune';
import { runKeys } from '../../../workspace/run';
import type { Summary } from '../../../workspace/summary';
import type { Machine } from './machine';
import type { LocalRequest } from './stage-runner';
import { StageRunner } from './stage-runner';

export interface RunOutcome {
  summary: Summary;
  /** What became of the run's category model, if anything. */
  release: Change | null;
}

/** Every stage, and then the removal of old runs. */
export async function runWhole(machine: Machine, request: LocalRequest, keepRuns: number): Promise<RunOutcome> {
  const { store } = machine;
  const runner = await StageRunner.start(machine, request);
  await runner.runStages(STAGES);
  await runner.finish();
  await prune(store, keepRuns);
  const summary = await readDocument<Summary>(store, runKeys(runner.run.run_id).summary);
  return { summary, release: runner.resultOf(releaseStage) ?? null };
}
