import type { Command } from 'commander';
import { ALL_GROUPS, withFlags } from '../setting-flags';

export function cloudCommands(program: Command): void {
  // On Node 20 the SDK prints a notice about its future releases, which a pinned version has no use for.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
  const cloud = program
    .command('cloud')
    .description('use the deployment on AWS')
    .option('--name <name>', "the deployment's name", 'reviewops');

  withFlags(cloud.command('run'), ALL_GROUPS, 'aws')
    .description('upload these reviews, run on all that has been uploaded, and download the report')
    .argument('[path...]', 'review files or folders')
    .option('--replace', 'overwrite uploads of the same name')
    .option('--out <dir>', 'where the report is saved', './reviewops-reports')
    .addHelpText('after', '\nA default here gives way to the "run" setting of the deployment.')
    .action(async (paths: string[], _, command: Command) =>
      (await import('../actions/cloud-run')).cloudRun(paths, command.optsWithGlobals()),
    );

  cloud
    .command('status')
    .description('show the current run and the latest executions')
    .action(async (_, command: Command) =>
      (await import('../actions/cloud-status')).cloudStatus(command.optsWithGlobals()),
    );

  cloud
    .command('doctor')
    .description("check the credentials, the deployment and the account's quotas")
    .action(async (_, command: Command) =>
      (await import('../actions/cloud-doctor')).cloudDoctor(command.optsWithGlobals()),
    );
}
