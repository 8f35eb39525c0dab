import type { Command } from 'commander';

const actions = (): Promise<typeof import('../actions/cases')> => import('../actions/cases');

export function caseCommands(program: Command): void {
  const cases = program.command('cases').description('work the list of problems');

  cases
    .command('list')
    .description('show cases, most pressing first')
    .option(
      '--status <names>',
      'all, or some of new, open, regressed, snoozed, resolved, dismissed, faded; by default the first three',
    )
    .option('--priority <names>', 'some of urgent, high, normal, low')
    .option('--owner <name>', 'quality, delivery, seller or catalog')
    .option('--assignee <name>', 'or none')
    .option('--product-id <id>', 'the cases of this product')
    .option('--limit <n>', 'by default 30, and all with --json')
    .action(async (_, command: Command) => (await actions()).list(command.optsWithGlobals()));

  cases
    .command('show')
    .description('show why a case matters, and its history')
    .argument('<id>')
    .action(async (id: string, _, command: Command) => (await actions()).show(id, command.optsWithGlobals()));

  cases
    .command('set')
    .description("change a case's status or assignee, or add a note")
    .argument('<id>')
    .option('--status <name>', 'new, open, snoozed, resolved or dismissed')
    .option('--assignee <name>', '"" for nobody')
    .option('--note <text>', 'to add to its history')
    .option('--until <date>', 'snooze it until this day, as 2027-03-01')
    .option('--by <name>', 'who the history names; by default REVIEWOPS_USER, or the user of this machine')
    .action(async (id: string, _, command: Command) => (await actions()).set(id, command.optsWithGlobals()));
}
