import { findInputFiles } from '../../hosts/local/input/input-files';
import { StageRunner } from '../../hosts/local/runs/stage-runner';
import { classTable, describeModels } from '../../pipeline/digest/describe-models';
import { describeSkipped } from '../../pipeline/digest/describe-run';
import { countsOf } from '../../pipeline/merge/counts';
import { fileNotes } from '../../pipeline/publish/notes';
import { releaseStage } from '../../pipeline/release';
import { FROM_SCRATCH } from '../../pipeline/run';
import { SAMPLING_STAGES } from '../../pipeline/stages';
import { TASKS, trainStage } from '../../pipeline/train/stage';
import { InputError } from '../../support/errors';
import { readDocument } from '../../workspace/documents';
import type { Task } from '../../workspace/model-store';
import { runKeys } from '../../workspace/run';
import type { TrainedModels } from '../../workspace/summary';
import type { RunFlags } from '../checked-flags';
import { checkFlags } from '../checked-flags';
import { printRelease } from '../describe-experiment';
import { withLocalMachine } from '../local-machine';
import { printResult } from '../output';

export async function train(paths: string[], flags: RunFlags & { task?: Task }): Promise<void> {
  const { settings } = checkFlags(flags);
  const files = await findInputFiles(paths);
  const tasks = flags.task ? [flags.task] : TASKS;
  const result = await withLocalMachine(flags, async (machine) => {
    const runner = await StageRunner.start(machine, {
      files,
      settings,
      synthetic: false,
      intent: FROM_SCRATCH,
      purpose: tasks.join(),
    });
    await runner.runStages([...SAMPLING_STAGES, trainStage(tasks), releaseStage]);
    const trained = await readDocument<TrainedModels>(machine.store, runKeys(runner.run.run_id).models);
    const { rows } = await countsOf(machine.store, runner.run);
    const release = runner.resultOf(releaseStage) ?? null;
    await runner.finish();
    const { warnings } = fileNotes(machine.store, runner.run);
    return { rows, warnings, models: trained.summaries, skipped: trained.skipped, release };
  });

  const { category, sentiment } = result.models;
  if (!category && !sentiment) {
    throw new InputError(
      [`No model can be trained on ${paths.join(', ')}.`, ...describeSkipped(result.skipped)].join('\n'),
    );
  }
  await printResult(flags, result, ({ warnings, models, skipped }) => [
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...(category ? classTable(category.held_out) : []),
    ...describeModels(models),
    ...describeSkipped(skipped),
  ]);
  await printRelease(flags, result.release);
}
