import { isOwn } from '../analysis/products/reading';
import { BUILT_IN_THEMES } from '../analysis/themes/built-in/all';
import type { ListedTheme, ThemeBook } from '../analysis/themes/theme-book';
import { MOST_CASES } from '../cases/gather';
import { groupBy } from '../support/collections';
import { sumBy } from '../support/numbers';
import { findDocument, readDocument } from '../workspace/documents';
import type { ThemeCount } from '../workspace/mention-table';
import { loadModel } from '../workspace/model-store';
import type { ObjectStore } from '../workspace/ports';
import { CURRENT_KEY, type Current, runKeys } from '../workspace/run';
import { findingsAt, placesOf } from '../workspace/stored-findings';
import type { TrainedModels } from '../workspace/summary';
import { readTable } from '../workspace/tables/stored-tables';

/** A theme as the program and a run know it, before the team's decisions. */
export type KnownTheme = Omit<ListedTheme, 'muted' | 'merged_into'>;

const UNHEARD = { reviews: 0, sentiments: {} };

/** Null in a workspace without a run. */
export async function currentModels(store: ObjectStore): Promise<(TrainedModels & Current) | null> {
  const current = await findDocument<Current>(store, CURRENT_KEY);
  return current && { ...current, ...(await readDocument<TrainedModels>(store, runKeys(current.run_id).models)) };
}

/** The built-in themes and a run's discovered ones. The team's own have only their counts here. */
export async function knownThemes(store: ObjectStore, runId: string | null): Promise<KnownTheme[]> {
  const known = new Map<string, KnownTheme>(
    BUILT_IN_THEMES.map((it) => [it.id, { ...it, source: 'built-in', ...UNHEARD, examples: [...it.examples] }]),
  );
  const meaning = runId && (await readDocument<TrainedModels>(store, runKeys(runId).models)).summaries.meaning;
  if (!runId || !meaning) return [...known.values()];

  for (const { id, name, source, side, about, examples } of (await loadModel<'meaning'>(store, meaning.id)).themes) {
    known.set(id, { id, name, source, side, about, ...UNHEARD, examples: examples.map(({ text }) => text) });
  }
  // A complaint that only one product has shown is known by its finding.
  const shifts = await placesOf(store, runId, ({ kind }, rank) => kind === 'language_shift' && rank < MOST_CASES);
  for await (const finding of findingsAt(store, runId, shifts)) {
    if (finding.kind !== 'language_shift' || !finding.theme_id || known.has(finding.theme_id)) continue;
    const { theme_id: id, theme, evidence } = finding;
    const examples = evidence.quotes.map(({ marked, text }) => marked ?? text);
    known.set(id, { ...unknownTheme(id), name: theme ?? id, reviews: evidence.mentions.since, examples });
  }
  const sql = 'SELECT theme_id, sentiment, sum(reviews)::BIGINT AS reviews FROM stored GROUP BY ALL ORDER BY ALL';
  const counts = await readTable<ThemeCount>(store, [runKeys(runId).table('theme_months')], { sql });
  for (const [id, ofTheme] of groupBy(counts, ({ theme_id }) => theme_id)) {
    const sentiments = Object.fromEntries(ofTheme.map(({ sentiment, reviews }) => [sentiment, reviews]));
    known.set(id, { ...(known.get(id) ?? unknownTheme(id)), sentiments, reviews: sumBy(ofTheme, (it) => it.reviews) });
  }
  return [...known.values()];
}

function unknownTheme(id: string): KnownTheme {
  return { id, name: id, about: 'product', source: 'discovered', side: 'complaint', ...UNHEARD, examples: [] };
}

/** The built-in themes, the discovered ones, and then the team's own. */
export function listedThemes(ofRun: readonly KnownTheme[], book: ThemeBook): ListedTheme[] {
  const known = new Map(ofRun.filter(({ id }) => !isOwn(id)).map((theme) => [theme.id, theme]));
  for (const theme of book.own) {
    const { reviews, sentiments } = ofRun.find(({ id }) => id === theme.id) ?? UNHEARD;
    known.set(theme.id, { ...theme, source: 'own', side: null, reviews, sentiments });
  }
  const [names, merges] = [new Map(book.names), new Map(book.merges)];
  for (const id of [...book.muted, ...merges.keys()]) if (!known.has(id)) known.set(id, unknownTheme(id));
  return Array.from(known.values(), ({ id, name, source, side, about, reviews, sentiments, examples }) => ({
    id,
    name: names.get(id) ?? name,
    source,
    side,
    about,
    reviews,
    sentiments,
    muted: book.muted.includes(id),
    merged_into: merges.get(id) ?? null,
    examples,
  }));
}
