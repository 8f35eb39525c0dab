import { addScaled, directionOf } from '../../analysis/encoder/geometry';
import { dot } from '../../analysis/encoder/vectors';
import type { CategoryModel } from '../../analysis/models/category-model';
import { separation } from '../../analysis/models/resemblance';
import type { Product } from '../../analysis/products/product';
import { clausesOf } from '../../analysis/text/clauses';
import { indexOfHighest, sumBy } from '../../support/numbers';
import type { Lens } from '../detector';
import { sampleTexts, textOf } from '../review-texts';
import type { Home } from './home';
import { landmarksOf } from './landmarks';
import { MIN_WORDS, type Suspect, suspectsByWords } from './suspects';

type Meaning = NonNullable<Lens['meaning']>;

// These numbers were chosen for precision and recall on planted reviews; see docs/methods/findings.md.

/** What meaning adds to the log-odds: `prior`, so much for a whole cosine of each measure, and `most` in all. */
const WEIGHTS = {
  broad: { prior: 0.5, foreign: 10, likeness: -20, outside: 0, most: 0.3 },
  // Its groups are much alike and know nothing beyond the shop, so words tell less and meaning more.
  narrow: { prior: -2.25, foreign: 5, likeness: -20, outside: 20, most: 4 },
};
/** The `separation` from which two groups of products are of different kinds. */
const OTHER_KIND = 6;
/** A review that its words are far from flagging is encoded only if this share of them is new to the shop. */
const NEARLY_FLAGGED = { logOdds: -1, newWords: 0.3 };
/** A review of something else comes about this near to one of the product's texts by chance. */
const LIKENESS_BY_CHANCE = 0.13;
/** A review that is more generic than it is near to any thing, by this much, would fit every product. */
const ONLY_GENERIC = 0.2;
/** A short review must plainly name a thing. Under five words, a figure of speech ("no strings attached") does too. */
const SHORT = { words: 5, logOdds: 2, foreign: 0.27 };
const SAMPLED_REVIEWS = 6;
const READ_CLAUSES = 6;
/** A review may mix so many kinds of generic talk: praise, price, delivery, a gift. */
const GENERIC_PARTS = 4;

const nearest = (vector: Float32Array, among: Float32Array[]): number =>
  Math.max(0, ...among.map((other) => dot(vector, other)));

/** The reviews that their words cast doubt on, and that also mean something foreign to the product. */
export async function suspectsByMeaning(home: Home, meaning: Meaning): Promise<Suspect[]> {
  const { product, judge } = home;
  const weights = isNarrow(judge.model) ? WEIGHTS.narrow : WEIGHTS.broad;
  const isShort = (review: number): boolean => product.wordCount(review) < MIN_WORDS;
  const candidates = suspectsByWords(home, -weights.most, SHORT.words).filter(({ review, logOdds }) =>
    isShort(review)
      ? logOdds > SHORT.logOdds
      : logOdds > NEARLY_FLAGGED.logOdds || home.shareOfNewWords(review) >= NEARLY_FLAGGED.newWords,
  );
  if (candidates.length === 0) return [];

  const { generic, things, outside } = await landmarksOf(meaning);
  const usual = sampleTexts(product, SAMPLED_REVIEWS, new Set(candidates.map(({ review }) => review)));
  const own = await meaning.place(product.title ? [product.title, ...usual] : usual);
  const middle = own.length > 0 ? [directionOf(own)] : [];
  const thingsAtHome = things.map((thing) => nearest(thing, middle));

  const suspects: Suspect[] = [];
  for (const suspect of candidates) {
    const [vector] = await meaning.place([textOf(product, suspect.review)]);
    const rest = without(vector, generic);
    // As a whole and by clause, since one text blurs a list of compliments and one clause can be generic by chance.
    const genericness = (1 - dot(rest, rest) + (await byClause(product, suspect.review, generic, meaning))) / 2;
    if (genericness - nearest(rest, things) >= ONLY_GENERIC) continue;
    const foreign = Math.max(...things.map((thing, i) => dot(rest, thing) - thingsAtHome[i]));
    if (isShort(suspect.review) && foreign < SHORT.foreign) continue;
    const gain =
      weights.prior +
      weights.foreign * (foreign - genericness) +
      weights.outside * dot(vector, outside) +
      weights.likeness * Math.max(0, nearest(vector, own) - LIKENESS_BY_CHANCE);
    const logOdds = suspect.logOdds + Math.min(weights.most, gain);
    if (logOdds > 0) suspects.push({ ...suspect, logOdds });
  }
  return suspects;
}

/** Whether the shop sells one kind of thing. One that merely lists no categories may sell many. */
function isNarrow({ classesAre, resemblance }: CategoryModel): boolean {
  if (classesAre === 'categories') return false;
  const gaps = resemblance.flatMap((_, b) => resemblance.slice(0, b).map((_, a) => separation(resemblance, a, b)));
  return gaps.filter((gap) => gap >= OTHER_KIND).length < gaps.length / 2;
}

/** What is left of a vector once the nearest of some directions are taken out, one after another. */
function without(vector: Float32Array, directions: Float32Array[]): Float32Array {
  const rest = vector.slice();
  for (let part = 0; part < GENERIC_PARTS; part++) {
    const cosines = directions.map((direction) => dot(rest, direction));
    const best = indexOfHighest(cosines);
    addScaled(rest, directions[best], -cosines[best]);
  }
  return rest;
}

/** The mean cosine of a review's first clauses with their nearest generic sentence, long clauses counting more. */
async function byClause(product: Product, review: number, generic: Float32Array[], meaning: Meaning): Promise<number> {
  const clauses = clausesOf(product.reviews[review]).slice(0, READ_CLAUSES);
  const vectors = await meaning.place(clauses);
  const total = sumBy([...clauses.keys()], (i) => clauses[i].length * nearest(vectors[i], generic));
  return total / (sumBy(clauses, ({ length }) => length) || 1);
}
