import type { Command } from 'commander';
import { withForgetFlags } from '../forget-flags';
import { ALL_GROUPS, withFlags } from '../setting-flags';

export function runCommands(program: Command): void {
  withFlags(program.command('run'), ALL_GROUPS)
    .description('find what needs attention in exactly these reviews, and write the report')
    .argument('<path...>', 'review files or folders')
    .option('--keep-models', "keep the workspace's models and settings in place of training")
    .action(async (paths: string[], _, command: Command) =>
      (await import('../actions/run')).run(paths, command.optsWithGlobals()),
    );

  withFlags(program.command('add'), ALL_GROUPS)
    .description('as run, on top of the reviews that the workspace holds')
    .argument('[path...]', 'review files or folders, with new, repeated or edited reviews')
    .option('--retrain', 'train the models again on all the reviews')
    .addHelpText('after', '\nA setting that is not given stays as the last run had it.')
    .action(async (paths: string[], _, command: Command) =>
      (await import('../actions/run')).add(paths, command.optsWithGlobals()),
    );

  withForgetFlags(withFlags(program.command('forget'), ['machine', 'history']))
    .description('remove reviews from all that is stored, for good')
    .action(async (_, command: Command) => (await import('../actions/run')).forget(command.optsWithGlobals()));

  withFlags(
    program.command('demo'),
    ALL_GROUPS.filter((group) => group !== 'reading'),
  )
    .description('run on generated, synthetic reviews')
    .action(async (_, command: Command) => (await import('../actions/run')).demo(command.optsWithGlobals()));
}
