import type { Command } from 'commander';
import { ALL_GROUPS, withFlags } from '../setting-flags';

export function runCommands(program: Command): void {
  withFlags(program.command('run'), ALL_GROUPS)
    .description('find what needs attention in these reviews, and write the report')
    .argument('<path...>', 'review files or folders')
    .action(async (paths: string[], _, command: Command) =>
      (await import('../actions/run')).run(paths, command.optsWithGlobals()),
    );

  withFlags(
    program.command('demo'),
    ALL_GROUPS.filter((group) => group !== 'reading'),
  )
    .description('run on generated, synthetic reviews')
    .action(async (_, command: Command) => (await import('../actions/run')).demo(command.optsWithGlobals()));
}
