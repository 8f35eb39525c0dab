import { readFile } from 'node:fs/promises';
import { type ListedTheme, themeFileSchema, themeNameSchema } from '../../analysis/themes/theme-book';
import type { ThemeDesk } from '../../desk/themes';
import { openWorkspace } from '../../hosts/local/storage/workspace';
import { withDesk } from '../../hosts/with-desk';
import { parseWith } from '../../pipeline/parse-settings';
import { InputError, messageOf } from '../../support/errors';
import { table } from '../../support/text-table';
import { count, plural } from '../../support/wording';
import { type GlobalFlags, PROGRAM, printList, printResult, write } from '../output';

const themesIn = async ({ workspace }: GlobalFlags): Promise<ListedTheme[]> =>
  (await withDesk(workspace, (desk) => desk.themes.list())).themes;

const FILE_FORM = 'It must be JSON such as [{"name": "Lid cracks", "examples": ["The lid split in two."]}].';

export async function list(flags: GlobalFlags): Promise<void> {
  const themes = (await themesIn(flags)).sort((a, b) => b.reviews - a.reviews);
  const stateOf = ({ muted, merged_into }: ListedTheme): string =>
    merged_into ? `merged into ${merged_into}` : muted ? 'muted' : '';
  const rows = themes.map((it) => [
    it.name,
    count(it.reviews),
    it.side ?? 'any',
    it.about,
    it.source,
    it.id,
    stateOf(it),
  ]);
  await printList(flags, themes, () =>
    table([['', 'reviews', 'side', 'about', 'source', 'id', ''], ...rows]).map((line) => line.trimEnd()),
  );
}

export async function exportThemes(flags: GlobalFlags & { all?: boolean }): Promise<void> {
  const themes = (await themesIn(flags)).filter(
    ({ source, examples }) => (flags.all || source === 'own') && examples.length > 0,
  );
  await write(
    `${JSON.stringify(
      themes.map(({ id, name, about, examples }) => ({ id, name, about, examples })),
      null,
      2,
    )}\n`,
  );
}

export async function importThemes(path: string, flags: GlobalFlags): Promise<void> {
  let file: ReturnType<typeof themeFileSchema.parse>;
  try {
    // The decoder drops the byte-order mark that Windows editors add.
    file = parseWith(themeFileSchema, JSON.parse(new TextDecoder().decode(await readFile(path))));
  } catch (error) {
    throw new InputError(`${path} cannot be imported (${messageOf(error).split('\n')[0]}). ${FILE_FORM}`);
  }
  await change(flags, async (themes) => `Imported ${plural((await themes.add(file)).length, 'theme')}.`);
}

export function rename(called: string, given: string, flags: GlobalFlags): Promise<void> {
  const name = parseWith(themeNameSchema, given);
  return change(flags, async (themes) => `"${(await themes.edit(called, { name })).was.name}" is now "${name}".`);
}

export function merge(called: string, target: string, flags: GlobalFlags): Promise<void> {
  return change(flags, async (themes) => {
    const { name, merged_into } = (await themes.edit(called, { merged_into: target })).is;
    const into = (await themes.list()).themes.find(({ id }) => id === merged_into);
    return `"${name}" ${into ? `now counts as "${into.name}"` : 'stands by itself'}.`;
  });
}

export function mute(called: string, flags: GlobalFlags & { undo?: boolean }): Promise<void> {
  return change(flags, async (themes) => {
    const { name } = (await themes.edit(called, { muted: !flags.undo })).was;
    return `"${name}" is ${flags.undo ? 'heard again' : 'muted'}.`;
  });
}

async function change(flags: GlobalFlags, edit: (themes: ThemeDesk) => Promise<string>): Promise<void> {
  const isBucket = flags.workspace.startsWith('s3://');
  if (!isBucket) await openWorkspace(flags.workspace);
  const said = await withDesk(flags.workspace, (desk) => edit(desk.themes));
  const command = `${PROGRAM} ${isBucket ? 'cloud ' : ''}add`;
  await printResult(flags, { message: said }, () => [
    `${said} The next run shows it; "${command}" with no file starts one.`,
  ]);
}
