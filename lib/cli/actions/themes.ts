import { readFile } from 'node:fs/promises';
import { themeCalled, withImported, withMerge, withMuted, withName } from '../../analysis/themes/book-edits';
import { type ThemeBook, themeFileSchema, themeNameSchema } from '../../analysis/themes/theme-book';
import { openWorkspace } from '../../hosts/local/storage/workspace';
import { openStore } from '../../hosts/open-store';
import { parseWith } from '../../pipeline/parse-settings';
import { type ListedTheme, listThemes } from '../../pipeline/theme-list';
import { InputError, messageOf } from '../../support/errors';
import { table } from '../../support/text-table';
import { count, plural, printable } from '../../support/wording';
import { writeDocument } from '../../workspace/documents';
import { readThemeBook, THEMES_KEY } from '../../workspace/theme-store';
import { type GlobalFlags, printResult, write } from '../output';

const FILE_FORM = 'It must be JSON such as [{"name": "Lid cracks", "examples": ["The lid split in two."]}].';

export async function list(flags: GlobalFlags): Promise<void> {
  const themes = (await listThemes(await openStore(flags.workspace))).sort((a, b) => b.reviews - a.reviews);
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
  const lines = flags.json
    ? themes.map((theme) => JSON.stringify(theme))
    : table([['', 'reviews', 'side', 'about', 'source', 'id', ''], ...rows]).map((line) => printable(line).trimEnd());
  await write(`${lines.join('\n')}\n`);
}

export async function exportThemes(flags: GlobalFlags & { all?: boolean }): Promise<void> {
  const themes = (await listThemes(await openStore(flags.workspace))).filter(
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
  await change(flags, (book, themes) => {
    // Those of `export --all` are there already.
    const own = file.filter(({ id }) => !themes.some((theme) => theme.id === id && theme.source !== 'own'));
    return [withImported(book, own), `Imported ${plural(own.length, 'theme')}.`];
  });
}

export function rename(called: string, given: string, flags: GlobalFlags): Promise<void> {
  const name = parseWith(themeNameSchema, given);
  return change(flags, (book, themes) => {
    const theme = themeCalled(called, themes);
    return [withName(book, theme.id, name), `"${theme.name}" is now "${name}".`];
  });
}

export function merge(called: string, target: string, flags: GlobalFlags): Promise<void> {
  return change(flags, (book, themes) => {
    const [theme, into] = [called, target].map((it) => themeCalled(it, themes));
    const said = theme === into ? 'stands by itself' : `now counts as "${into.name}"`;
    return [withMerge(book, theme.id, into.id), `"${theme.name}" ${said}.`];
  });
}

export function mute(called: string, flags: GlobalFlags & { undo?: boolean }): Promise<void> {
  return change(flags, (book, themes) => {
    const theme = themeCalled(called, themes);
    return [withMuted(book, theme.id, !flags.undo), `"${theme.name}" is ${flags.undo ? 'heard again' : 'muted'}.`];
  });
}

async function change(
  flags: GlobalFlags,
  edit: (book: ThemeBook, themes: ListedTheme[]) => [ThemeBook, said: string],
): Promise<void> {
  const { workspace } = flags;
  const isBucket = workspace.startsWith('s3://');
  const store = await (isBucket ? openStore(workspace) : openWorkspace(workspace));
  const [book, said] = edit(await readThemeBook(store), await listThemes(store));
  await writeDocument(store, THEMES_KEY, book);
  const command = `reviewops ${isBucket ? 'cloud ' : ''}add`;
  await printResult(flags, { message: said }, () => [
    `${said} The next run shows it; "${command}" with no file starts one.`,
  ]);
}
