import type { ThemeName } from '../analysis/products/reading';
import { BUILT_IN_THEMES } from '../analysis/themes/built-in/all';
import type { Theme } from '../analysis/themes/theme';
import { findDocument, readDocument } from '../workspace/documents';
import { loadModel } from '../workspace/model-store';
import type { ObjectStore } from '../workspace/ports';
import { CURRENT_KEY, type Current, runKeys } from '../workspace/run';
import { forEachFinding } from '../workspace/stored-findings';
import type { TrainedModels } from '../workspace/summary';
import { readTable } from '../workspace/tables/stored-tables';
import { readThemeBook } from '../workspace/theme-store';

export interface ListedTheme extends ThemeName, Pick<Theme, 'source' | 'side'> {
  /** The current run's rated reviews that mention it. */
  reviews: number;
  muted: boolean;
  merged_into: string | null;
  examples: string[];
}

/** Null in a workspace without a run. */
export async function currentModels(store: ObjectStore): Promise<(TrainedModels & Current) | null> {
  const current = await findDocument<Current>(store, CURRENT_KEY);
  return current && { ...current, ...(await readDocument<TrainedModels>(store, runKeys(current.run_id).models)) };
}

/** The built-in themes, the discovered ones, and then the team's own. */
export async function listThemes(store: ObjectStore): Promise<ListedTheme[]> {
  const [book, models] = [await readThemeBook(store), await currentModels(store)];
  type Known = Omit<ListedTheme, 'reviews' | 'muted' | 'merged_into'>;
  const known = new Map<string, Known>(
    BUILT_IN_THEMES.map((it) => [it.id, { ...it, source: 'built-in', examples: [...it.examples] }]),
  );
  const counts = new Map<string, number>();
  if (models?.summaries.meaning) {
    for (const theme of (await loadModel<'meaning'>(store, models.summaries.meaning.id)).themes) {
      known.set(theme.id, { ...theme, examples: theme.examples.map(({ text }) => text) });
    }
    const sql = 'SELECT theme_id, sum(reviews)::BIGINT AS reviews FROM stored GROUP BY theme_id';
    const rows = await readTable<{ theme_id: string; reviews: number }>(
      store,
      [runKeys(models.run_id).table('theme_months')],
      { sql },
    );
    for (const { theme_id, reviews } of rows) counts.set(theme_id, reviews);
    // A complaint that only one product has shown is known by its finding.
    await forEachFinding(store, models.run_id, (finding) => {
      if (finding.kind !== 'language_shift' || !finding.theme_id || known.has(finding.theme_id)) return;
      const examples = finding.evidence.quotes.map(({ marked, text }) => marked ?? text);
      const { theme_id: id, theme } = finding;
      known.set(id, { id, name: theme ?? id, about: 'product', source: 'discovered', side: 'complaint', examples });
      counts.set(id, counts.get(id) ?? finding.evidence.mentions.since);
    });
  }
  for (const theme of book.own) known.set(theme.id, { ...theme, source: 'own', side: null });
  const [names, merges] = [new Map(book.names), new Map(book.merges)];
  for (const id of [...book.muted, ...merges.keys()].filter((it) => !known.has(it))) {
    known.set(id, { id, name: id, about: 'product', source: 'discovered', side: 'complaint', examples: [] });
  }
  return Array.from(known.values(), ({ id, name, source, side, about, examples }) => ({
    id,
    name: names.get(id) ?? name,
    source,
    side,
    about,
    reviews: counts.get(id) ?? 0,
    muted: book.muted.includes(id),
    merged_into: merges.get(id) ?? null,
    examples,
  }));
}
