import type { Command } from 'commander';
import { withFlags } from '../setting-flags';

const actions = (): Promise<typeof import('../actions/themes')> => import('../actions/themes');

export function themeCommands(program: Command): void {
  const themes = program.command('themes').description('see and shape what reviews are said to be about');

  themes
    .command('list')
    .description("show every theme, with the current run's count of reviews")
    .action(async (_, command: Command) => (await actions()).list(command.optsWithGlobals()));

  themes
    .command('export')
    .description('print your own themes as a file for import')
    .option('--all', 'the built-in and discovered ones too')
    .action(async (_, command: Command) => (await actions()).exportThemes(command.optsWithGlobals()));

  themes
    .command('import')
    .description('add themes of your own, or replace those of the same name')
    .argument('<file>', 'JSON: [{"name": "...", "examples": ["a sentence", "another"]}]')
    .action(async (file: string, _, command: Command) =>
      (await actions()).importThemes(file, command.optsWithGlobals()),
    );

  themes
    .command('rename')
    .description('give a theme another name')
    .argument('<theme>', 'its id or name')
    .argument('<name>')
    .action(async (theme: string, name: string, _, command: Command) =>
      (await actions()).rename(theme, name, command.optsWithGlobals()),
    );

  themes
    .command('merge')
    .description("count a theme's mentions as another's; merge it into itself to undo that")
    .argument('<theme>', 'its id or name')
    .argument('<into>', 'the theme that stays')
    .action(async (theme: string, into: string, _, command: Command) =>
      (await actions()).merge(theme, into, command.optsWithGlobals()),
    );

  themes
    .command('mute')
    .description('leave a theme out of findings and lists')
    .argument('<theme>', 'its id or name')
    .option('--undo', 'bring it back')
    .action(async (theme: string, _, command: Command) => (await actions()).mute(theme, command.optsWithGlobals()));

  withFlags(themes.command('tag'), ['reading', 'meaning', 'machine'])
    .description('give the themes and any urgent report of each review')
    .argument('<path...>', 'review files or folders')
    .action(async (paths: string[], _, command: Command) =>
      (await import('../actions/tag')).tag(paths, command.optsWithGlobals()),
    );
}
