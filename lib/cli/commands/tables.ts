import { type Command, Option } from 'commander';
import { withFlags } from '../setting-flags';

export function tableCommands(program: Command): void {
  withFlags(program.command('vine'), ['reading', 'scope', 'vine'])
    .description('test whether Vine reviews lean to five stars')
    .argument('<path...>', 'review files or folders')
    .action(async (paths: string[], _, command: Command) =>
      (await import('../actions/vine')).vine(paths, command.optsWithGlobals()),
    );

  program
    .command('export')
    .description('load the warehouse tables into a database')
    // A usage error quotes the word at fault, which may be the URL.
    .configureOutput({ outputError: (message, write) => write(message.replace(/:\/\/.*/g, '://...')) })
    .command('postgres')
    .description("replace the four warehouse tables in PostgreSQL with those of the workspace's last run")
    .addOption(
      new Option('--url <url>', 'postgres://USER:PASSWORD@HOST:PORT/DATABASE')
        .env('REVIEWOPS_POSTGRES_URL')
        .makeOptionMandatory(),
    )
    .option('--schema <name>', "an existing schema for the tables (default: the first on the user's search path)")
    .action(async (_, command: Command) =>
      (await import('../actions/export-postgres')).exportPostgres(command.optsWithGlobals()),
    );
}
