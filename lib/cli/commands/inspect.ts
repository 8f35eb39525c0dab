import type { Command } from 'commander';
import { withFlags } from '../setting-flags';

export function inspectCommand(program: Command): void {
  withFlags(program.command('inspect'), ['reading'])
    .description('show how files are read: format, encoding, columns and counts')
    .argument('<path...>', 'review files or folders')
    .option('--rows', 'print every review as a JSON line, before deduplication')
    .action(async (paths: string[], _, command: Command) =>
      (await import('../actions/inspect')).inspect(paths, command.optsWithGlobals()),
    );
}
