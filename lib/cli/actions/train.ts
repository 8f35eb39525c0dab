import { findInputFiles } from '../../hosts/local/input/input-files';
import { LocalPipeline } from '../../hosts/local/runs/pipeline';
import { classTable, describeModels } from '../../pipeline/digest/describe-models';
import { describeSkipped } from '../../pipeline/digest/describe-run';
import { rowCountsOf } from '../../pipeline/prepare';
import { fileNotes } from '../../pipeline/publish/notes';
import { TASKS } from '../../pipeline/train/stage';
import { InputError } from '../../support/errors';
import type { Task } from '../../workspace/model-store';
import { printRelease } from '../describe-experiment';
import { settingsOf, withMachine } from '../local-machine';
import { printResult } from '../output';
import type { RunFlags } from '../run-flags';

export async function train(paths: string[], flags: RunFlags & { task?: Task }): Promise<void> {
  const settings = settingsOf(flags);
  const files = await findInputFiles(paths);
  const tasks = flags.task ? [flags.task] : TASKS;
  const result = await withMachine(flags, async (machine) => {
    const pipeline = await LocalPipeline.ingest(machine, { files, settings, synthetic: false, purpose: tasks.join() });
    await pipeline.drawSample();
    const trained = await pipeline.train(tasks);
    const rows = await rowCountsOf(machine.store, pipeline.run);
    const release = await pipeline.release(trained);
    await pipeline.finish();
    const { warnings } = fileNotes(machine.store, pipeline.run);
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
