import { type Change, describeChange } from '../experiments/serving';
import { VARIANTS } from '../experiments/split-test';
import type { TestReport } from '../experiments/verdict';
import { table } from '../support/text-table';
import { count, percent, plural } from '../support/wording';
import type { ExperimentStatus } from '../workspace/serving-store';
import { type GlobalFlags, PROGRAM, write } from './output';

const CHANGES_SHOWN = 10;

export function describeExperiment({ champion, test, previous_champion, history }: ExperimentStatus): string[] {
  const changes = history.slice(0, CHANGES_SHOWN);
  return [
    `Champion: ${champion ?? 'none yet'}${previous_champion ? ` (before it: ${previous_champion})` : ''}`,
    ...(test ? describeTest(test) : ['No split test is running.']),
    ...(changes.length > 0 ? [''] : []),
    ...changes.map((change) => `${change.at.slice(0, 16).replace('T', ' ')}  ${describeChange(change)}`),
  ];
}

function describeTest(test: TestReport): string[] {
  const rows = VARIANTS.map((variant) => {
    const { model_id, predictions, failures, outcomes, accuracy } = test[variant];
    return [
      variant,
      model_id,
      ...[predictions, failures, outcomes].map(count),
      accuracy === null ? '' : percent(accuracy, 1),
    ];
  });
  const since = test.started_at ? ` from ${test.started_at.slice(0, 10)}` : '';
  return [
    `Split test: ${percent(test.share)} to the challenger, for at most ${plural(test.max_days, 'day')}${since}`,
    ...table([['', 'model', 'predictions', 'failures', 'outcomes', 'accuracy'], ...rows]).map((line) => `  ${line}`),
    test.reason,
  ];
}

/** What a run says of its category model. Nothing needs saying where it simply took over. */
export async function printRelease({ json }: GlobalFlags, change: Change | null): Promise<void> {
  if (change === null || change.kind === 'promoted') return;
  const next =
    change.kind === 'challenged'
      ? `Follow the test with "${PROGRAM} experiment status".`
      : 'To use it anyway, add --promotion force.';
  const note = `\n${describeChange(change)}\nclassify and evaluate still use ${change.champion}. ${next}`;
  if (json) console.error(note);
  else await write(`${note}\n`);
}
