import type { ThemeBook } from '../analysis/themes/theme-book';
import { EMPTY_BOOK } from '../analysis/themes/theme-book';
import { findDocument } from './documents';
import type { ObjectStore } from './ports';

/** The team's decisions on themes. They outlast every run, and each run works from a copy. */
export const THEMES_KEY = 'themes.json';

export async function readThemeBook(store: ObjectStore, key = THEMES_KEY): Promise<ThemeBook> {
  const { own, names, merges, muted } = (await findDocument<ThemeBook>(store, key)) ?? EMPTY_BOOK;
  return { own, names, merges, muted };
}
