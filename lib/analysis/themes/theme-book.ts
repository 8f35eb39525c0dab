import { z } from 'zod';
import { groupBy } from '../../support/collections';
import { indexOfHighest, meanOf } from '../../support/numbers';
import type { Encoder } from '../encoder/encoder';
import { addScaled, centred, directionOf, joinRows, unit } from '../encoder/geometry';
import { VectorTable } from '../encoder/vector-table';
import { dot } from '../encoder/vectors';
import { THEME_OWNERS, type ThemeName } from '../products/reading';
import type { Theme } from './theme';

const MOST = { themes: 200, examples: 200, characters: 1000, name: 80 };

export const themeNameSchema = z.string().trim().min(1).max(MOST.name);

/** A file of `themes import` and `themes export`. */
export const themeFileSchema = z
  .array(
    z.object({
      id: z.string().optional(),
      name: themeNameSchema,
      about: z.enum(THEME_OWNERS).optional(),
      examples: z.array(z.string().trim().min(1).max(MOST.characters)).min(1).max(MOST.examples),
    }),
  )
  .max(MOST.themes);

export interface OwnTheme extends ThemeName {
  examples: string[];
}

/** What the team has decided about themes. Lists hold pairs, since an id is a user's text. */
export interface ThemeBook {
  own: OwnTheme[];
  names: [id: string, name: string][];
  merges: [id: string, into: string][];
  muted: string[];
}

export const EMPTY_BOOK: ThemeBook = { own: [], names: [], merges: [], muted: [] };

/** What a theme's mentions are shown as: under a new name, as another theme, or not at all. */
export function shownAs(book: ThemeBook, themes: readonly ThemeName[]): Map<string, ThemeName | null> {
  const [byId, names, merges] = [new Map(themes.map((it) => [it.id, it])), new Map(book.names), new Map(book.merges)];
  return new Map(
    themes.map((theme) => {
      const { id, name, about } = byId.get(merges.get(theme.id) ?? theme.id) ?? theme;
      return [theme.id, book.muted.includes(id) ? null : { id, name: names.get(id) ?? name, about }];
    }),
  );
}

/** How much the name of a user's theme counts beside the mean of its few examples. */
const NAME_WEIGHT = 0.9;
/** The shop's clauses that are this near a theme draw it towards them, once there are more than a few. */
const DRAW = { cosine: 0.3, few: 5 };
/** The nearness that a mention needs follows from how alike the examples are: a broad theme casts a wide net. */
const CUT = { least: 0.24, most: 0.45, base: 0.05, slope: 0.7, ofOneExample: 0.4 };

/** Places the user's themes among a shop's clauses. */
export async function placeOwn(
  own: readonly OwnTheme[],
  centre: Float32Array,
  clauses: Float32Array[],
  encoder: Encoder,
): Promise<Theme[]> {
  const themes: Theme[] = [];
  for (const { examples, ...theme } of own) {
    const [name, ...vectors] = (await encoder.encode([theme.name, ...examples])).map((vector) =>
      centred(vector, centre),
    );
    themes.push({
      ...theme,
      source: 'own',
      side: null,
      examples: examples.map((text) => ({ text })),
      vectors: joinRows(vectors),
      middles: unit(addScaled(directionOf(vectors), name, NAME_WEIGHT)),
      bias: -cutOf(vectors),
    });
  }
  const table = new VectorTable(
    themes.map(({ middles }) => middles),
    centre.length,
  );
  const drawn = groupBy(clauses, (clause) => {
    const cosines = table.dots(clause);
    const nearest = indexOfHighest(cosines);
    return cosines[nearest] >= Math.max(DRAW.cosine, -themes[nearest]?.bias) ? nearest : -1;
  });
  return themes.map((theme, i) => {
    const near = drawn.get(i) ?? [];
    const middle = near.reduce(
      (sum, clause) => addScaled(sum, clause, 1 / (near.length + DRAW.few)),
      theme.middles.slice(),
    );
    return { ...theme, middles: unit(middle) };
  });
}

function cutOf(examples: Float32Array[]): number {
  if (examples.length === 1) return CUT.ofOneExample;
  const alikeness = meanOf(examples.map((it, i) => dot(it, directionOf(examples.toSpliced(i, 1))))) as number;
  return Math.min(CUT.most, Math.max(CUT.least, CUT.base + CUT.slope * alikeness));
}
