import { type Command, Option } from 'commander';
import { withFlags } from '../setting-flags';

export function modelCommands(program: Command): void {
  withFlags(program.command('train'), ['reading', 'scope', 'training', 'meaning', 'promotion', 'machine'])
    .description('only train the models, into the workspace')
    .argument('<path...>', 'review files or folders')
    .addOption(new Option('--task <task>', 'train one model, not both').choices(['category', 'sentiment']))
    .action(async (paths: string[], _, command: Command) =>
      (await import('../actions/train')).train(paths, command.optsWithGlobals()),
    );

  withFlags(program.command('evaluate'), ['reading'])
    .description("score the workspace's models against reviews with known categories or stars")
    .argument('<path...>', 'review files or folders')
    .action(async (paths: string[], _, command: Command) =>
      (await import('../actions/evaluate')).evaluate(paths, command.optsWithGlobals()),
    );

  withFlags(program.command('classify'), ['reading'])
    .description('give the category and sentiment of each review')
    .argument('[path...]', 'review files or folders')
    .option('--text <text>', 'classify this text in place of files')
    .action(async (paths: string[], _, command: Command) =>
      (await import('../actions/classify')).classify(paths, command.optsWithGlobals()),
    );
}
