import { groupBy } from '../../support/collections';
import { indexOfHighest, meanOf, sum } from '../../support/numbers';
import type { Encoder } from '../encoder/encoder';
import { addScaled, centred, directionOf, joinRows, splitRows, unit } from '../encoder/geometry';
import { VectorTable } from '../encoder/vector-table';
import { dot } from '../encoder/vectors';
import type { Theme } from './theme';
import type { OwnTheme } from './theme-book';

/** How much the name of a user's theme counts beside the mean of its few examples. */
const NAME_WEIGHT = 1.1;
/** A few examples say little, so a theme borrows this much from the built-in ones that are nearer than the cosine. */
const BORROW = { weight: 0.5, cosine: 0.3 };
/** The shop's clauses that are this near a theme draw it towards them, once there are more than a few. */
const DRAW = { cosine: 0.3, few: 5 };
/** The nearness that a mention needs follows from how alike the examples are: a broad theme casts a wide net. */
const CUT = { least: 0.26, most: 0.45, base: 0.05, slope: 0.7, ofOneExample: 0.4 };

/** Places the user's themes among a shop's clauses. */
export async function placeOwn(
  own: readonly OwnTheme[],
  shop: { centre: Float32Array; clauses: Float32Array; themes: Theme[] },
  encoder: Encoder,
): Promise<Theme[]> {
  if (own.length === 0) return [];
  const { centre } = shop;
  const placed = async (texts: string[]): Promise<Float32Array[]> =>
    (await encoder.encode(texts)).map((vector) => centred(vector, centre));
  const builtIn = shop.themes
    .filter(({ source }) => source === 'built-in')
    .map(({ middles }) => middles.subarray(0, centre.length));
  const themes: Theme[] = [];
  for (const { examples, ...theme } of own) {
    const vectors = await placed(examples);
    // In a sentence, a bare word such as "Sound" has the sense that a review gives it.
    const name = directionOf(await placed([theme.name, `The ${theme.name} is good.`, `The ${theme.name} is bad.`]));
    themes.push({
      ...theme,
      source: 'own',
      side: null,
      examples: examples.map((text) => ({ text })),
      vectors: joinRows(vectors),
      middles: withBorrowed(unit(addScaled(directionOf(vectors), name, NAME_WEIGHT)), builtIn),
      bias: -cutOf(vectors),
    });
  }
  const table = new VectorTable(
    themes.map(({ middles }) => middles),
    centre.length,
  );
  const drawn = groupBy(splitRows(shop.clauses, centre.length), (clause) => {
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

function withBorrowed(middle: Float32Array, others: Float32Array[]): Float32Array {
  const shares = others.map((other) => Math.max(0, dot(middle, other) - BORROW.cosine));
  const scale = BORROW.weight / (sum(shares) + 0.1);
  return unit(others.reduce((total, other, i) => addScaled(total, other, scale * shares[i]), middle.slice()));
}

function cutOf(examples: Float32Array[]): number {
  if (examples.length === 1) return CUT.ofOneExample;
  const alikeness = meanOf(examples.map((it, i) => dot(it, directionOf(examples.toSpliced(i, 1))))) as number;
  return Math.min(CUT.most, Math.max(CUT.least, CUT.base + CUT.slope * alikeness));
}
