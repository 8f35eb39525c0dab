import { type Command, Option } from 'commander';
import { countArgument, withFlags } from '../setting-flags';

export function compareCommand(program: Command): void {
  withFlags(program.command('compare'), ['reading', 'scope', 'training', 'machine'])
    .description('rank kinds of model by cross-validation')
    .argument('<path...>', 'review files or folders')
    .addOption(new Option('--task <task>', 'what to predict').choices(['category', 'sentiment']).default('category'))
    .option('--folds <n>', 'of the cross-validation, which holds products out whole', countArgument, 5)
    .action(async (paths: string[], _, command: Command) =>
      (await import('../actions/compare')).compare(paths, command.optsWithGlobals()),
    );
}
