import { categoryExamples } from '../../analysis/models/category-model';
import { compareLearners, type Spread, type Standing } from '../../analysis/models/compare';
import { type ClassifierTask, DEFAULT_LEARNER } from '../../analysis/models/learners';
import { sentimentExamples } from '../../analysis/models/sentiment-model';
import { spansFolds, trainingSetOf } from '../../analysis/models/training-set';
import { vaderTone } from '../../analysis/models/vader';
import { findInputFiles } from '../../hosts/local/input/input-files';
import { StageRunner } from '../../hosts/local/runs/stage-runner';
import { FROM_SCRATCH } from '../../pipeline/run';
import { readSample } from '../../pipeline/sample';
import { SAMPLING_STAGES } from '../../pipeline/stages';
import { InputError } from '../../support/errors';
import { table } from '../../support/text-table';
import { plural } from '../../support/wording';
import { runKeys } from '../../workspace/run';
import type { RunFlags } from '../checked-flags';
import { checkFlags } from '../checked-flags';
import { withLocalMachine } from '../local-machine';
import { printResult } from '../output';

const FOLDS = { least: 2, most: 20 };

export async function compare(
  paths: string[],
  flags: RunFlags & { task: ClassifierTask; folds: number },
): Promise<void> {
  const { task, folds } = flags;
  if (folds < FOLDS.least || folds > FOLDS.most)
    throw new InputError(`--folds must be from ${FOLDS.least} to ${FOLDS.most}.`);
  const { settings } = checkFlags(flags);
  const files = await findInputFiles(paths);
  const result = await withLocalMachine(flags, async (machine) => {
    const runner = await StageRunner.start(machine, {
      files,
      settings,
      synthetic: false,
      intent: FROM_SCRATCH,
      purpose: 'compare',
    });
    await runner.runStages(SAMPLING_STAGES);
    const sample = await readSample(machine.store, runKeys(runner.run.run_id).sample);
    await runner.finish();

    const set = trainingSetOf(sample, settings.seed, folds);
    const examples =
      task === 'category' ? categoryExamples(set, settings.minCategorySize).examples : sentimentExamples(set);
    if (examples.classes.length < 2 || !spansFolds(examples)) {
      const needs = task === 'category' ? 'two categories and two products' : 'both good and bad ratings';
      throw new InputError(`${paths.join(', ')} cannot support the ${task} task: it needs texts of ${needs}.`);
    }
    machine.progress.note(`Cross-validating on ${plural(examples.labels.length, 'review')}...`);
    const comparison = {
      task,
      corpus: set.corpus,
      examples,
      seed: settings.seed,
      lexicons: task === 'sentiment' ? { vader: vaderTone } : undefined,
    };
    const leaderboard = await compareLearners(comparison, machine.pool.fitter, () => performance.now() / 1000);
    const winner = leaderboard.find((standing) => standing.trainable)?.name ?? DEFAULT_LEARNER;
    return { task, folds, reviews: examples.labels.length, leaderboard, winner };
  });

  await printResult(flags, result, ({ leaderboard, winner }) => [
    ...table([['', 'macro-F1', 'accuracy', task === 'sentiment' ? 'AUC' : '', 'seconds'], ...leaderboard.map(rowOf)]),
    '',
    `Mean ± standard deviation over ${folds} folds.`,
    winner === DEFAULT_LEARNER
      ? `The best, ${winner}, is what run and train use already.`
      : `To use the best, give run or train --${task}-learner ${winner}`,
  ]);
}

function rowOf({ name, macro_f1, accuracy, auc, seconds }: Standing): string[] {
  const cell = (spread: Spread | null): string =>
    spread ? `${spread.mean.toFixed(3)} ± ${spread.deviation.toFixed(3)}` : '';
  return [name, cell(macro_f1), cell(accuracy), cell(auc), seconds.toFixed(1)];
}
