import { once } from 'node:events';
import { printable } from '../support/wording';

/** The flags that every command takes. */
export interface GlobalFlags {
  workspace: string;
  json?: boolean;
}

const isStartedByNpm = /^['"]?reviewops\b/.test(process.env.npm_lifecycle_script ?? '');

/** For a command that the user is to type next. A checkout has no `reviewops` on the path, so `npm start` names itself. */
export const PROGRAM = process.env.REVIEWOPS_PROGRAM ?? (isStartedByNpm ? 'npx reviewops' : 'reviewops');

/** Writes to standard output, waiting while its reader is behind. */
export async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Prints a command's result: as JSON with `--json`, otherwise as the lines that `describe` gives. */
export function printResult<Result>(
  flags: GlobalFlags,
  result: Result,
  describe: (result: Result) => string[],
): Promise<void> {
  return write(`${flags.json ? JSON.stringify(result, null, 2) : printable(describe(result).join('\n'))}\n`);
}

/** Prints a list: as JSON lines with `--json`, otherwise as the lines that `describe` gives. */
export function printList(flags: GlobalFlags, items: readonly object[], describe: () => string[]): Promise<void> {
  const lines = flags.json ? items.map((item) => JSON.stringify(item)) : describe().map(printable);
  return write(lines.map((line) => `${line}\n`).join(''));
}
