import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { DEFAULT_WORKSPACE } from '../hosts/local/settings';
import { codeOf, isInputError, messageOf } from '../support/errors';
import { printable } from '../support/wording';
import { alertCommands } from './commands/alerts';
import { caseCommands } from './commands/cases';
import { cloudCommands } from './commands/cloud';
import { compareCommand } from './commands/compare';
import { graphCommands } from './commands/graph';
import { inspectCommand } from './commands/inspect';
import { modelCommands } from './commands/models';
import { runCommands } from './commands/run';
import { searchCommand } from './commands/search';
import { serveCommands } from './commands/serve';
import { tableCommands } from './commands/tables';
import { themeCommands } from './commands/themes';

/** Each declares its flags and imports its work only when called, which keeps `--help` quick. */
const COMMANDS = [
  runCommands,
  inspectCommand,
  caseCommands,
  searchCommand,
  themeCommands,
  modelCommands,
  compareCommand,
  tableCommands,
  graphCommands,
  serveCommands,
  alertCommands,
  cloudCommands,
];

export function programOf(): Command {
  const program = new Command('reviewops')
    .description(description)
    .version(version)
    .option('-w, --workspace <dir>', 'where runs and models are kept', DEFAULT_WORKSPACE)
    .option('--json', 'print JSON only on standard output')
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();
  for (const declare of COMMANDS) declare(program);
  return program;
}

/** Runs the command line and gives the exit code: 0 done, 1 failed, 2 bad usage or input. */
export async function main(argv: string[]): Promise<number> {
  // A reader such as `head` may close the pipe early; that is no failure.
  process.stdout.on('error', (error) => process.exit(codeOf(error) === 'EPIPE' ? 0 : 1));
  try {
    await programOf().parseAsync(argv);
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    console.error(`reviewops: ${printable(messageOf(error))}`);
    if (process.env.REVIEWOPS_DEBUG) console.error(error);
    return isInputError(error) ? 2 : 1;
  }
}
