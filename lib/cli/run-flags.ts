import { type Command, InvalidArgumentError } from 'commander';
import type { RunSettings } from '../pipeline/settings';
import type { ReadOptions } from '../reviews/read-options';
import type { GlobalFlags } from './output';

/** Commander names each flag's value as the setting is named. */
export type RunFlags = GlobalFlags &
  ReadOptions &
  Partial<Omit<RunSettings, 'read'>> & { threads?: number; keepRuns?: number };

/** The flags of every command that draws a sample and trains on it. The defaults are in lib/pipeline/settings.ts. */
export function withTrainingFlags(command: Command): Command {
  return command
    .option('--seed <n>', 'of the sample and the models (default: 1)', numberArgument)
    .option('--threads <n>', 'worker threads; results are the same for any number (default: cores)', countArgument)
    .optionsGroup('Training:')
    .option('--marketplace <code>', 'use only the reviews of this marketplace, such as US')
    .option('--sample <share>', 'train on this share of each month, such as 0.01', numberArgument)
    .option('--sample-cap <n>', 'without --sample, train on about this many at most (default: 200000)', numberArgument)
    .option('--min-body-length <n>', 'do not train on bodies this short or shorter (default: 5)', numberArgument)
    .option('--max-body-length <n>', 'do not train on bodies this long or longer (default: 5000)', numberArgument)
    .option(
      '--min-category-size <n>',
      'do not learn smaller categories: a count or a share (default: 50)',
      numberArgument,
    )
    .option('--category-learner <name>', 'a name from `compare`')
    .option('--sentiment-learner <name>', 'a name from `compare`')
    .optionsGroup('Options:');
}

/** What becomes of a new category model. */
export function withPromotionFlags(command: Command): Command {
  return command
    .optionsGroup('A new category model:')
    .option('--promotion <how>', 'if it is no worse: auto or split-test; force skips that check (default: auto)')
    .option('--challenger-share <share>', 'of the reviews in a split test (default: 0.5)', numberArgument)
    .option('--split-test-days <n>', 'after which the champion stays (default: 14)', numberArgument)
    .optionsGroup('Options:');
}

/** Which reviews the Vine comparison is made among. */
export function withVineFlags(command: Command): Command {
  return command
    .option('--vine-min-votes <n>', 'compare only reviews with this many votes or more (default: 20)', numberArgument)
    .option('--vine-min-helpful-share <share>', 'and with this share of them helpful (default: 0.5)', numberArgument);
}

/** The flags of the commands that run the whole pipeline. */
export function withRunFlags(command: Command): Command {
  return withVineFlags(withPromotionFlags(withTrainingFlags(command)))
    .option('--topics <n>', 'of good reviews, and as many of bad ones (default: 10)', numberArgument)
    .option('--false-discovery-rate <share>', 'of the trend findings (default: 0.05)', numberArgument)
    .option('--keep-runs <n>', 'remove older runs from the workspace (default: 10)', countArgument);
}

export function numberArgument(text: string): number {
  if (text.trim() === '' || !Number.isFinite(Number(text))) throw new InvalidArgumentError('It must be a number.');
  return Number(text);
}

export function countArgument(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(text);
}
