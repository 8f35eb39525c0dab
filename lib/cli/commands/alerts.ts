import type { Command } from 'commander';

const ACTIONS = {
  status: 'show what is configured, and what waits to be sent',
  send: 'send what waits now, in place of at the next run',
  test: 'send a trial message to each channel',
} as const;

export function alertCommands(program: Command): void {
  const alerts = program
    .command('alerts')
    .description('check the alerts to Slack, Teams and a webhook; see docs/reference/alerts.md');
  for (const action of Object.keys(ACTIONS) as (keyof typeof ACTIONS)[]) {
    alerts
      .command(action)
      .description(ACTIONS[action])
      .action(async (_, command: Command) => (await import('../actions/alerts'))[action](command.optsWithGlobals()));
  }
}
