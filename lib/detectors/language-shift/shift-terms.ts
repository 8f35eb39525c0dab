import type { Tone } from '../../analysis/models/tone';
import type { Product } from '../../analysis/products/product';
import { clauseOf } from '../../analysis/products/reading';
import type { Voice } from '../../analysis/remarks/voices';
import { corpusOfTexts, sentencesAround } from '../../analysis/text/corpus';
import { phraseSets, spellingAt, type TermSets, wordSets } from '../../analysis/text/terms';
import { classOf, WordClass } from '../../analysis/text/word-classes';
import { commonest, highest } from '../../support/collections';
import { range, sum } from '../../support/numbers';
import { MIN_BURST } from './burst';

/** The share that a stem has of the words in reviews of like products. */
export type UsualRate = (stem: number) => number;

/** A word or phrase that enough of a product's reviews use for it to have burst. */
export interface Term {
  /** 1 or 2 words. */
  length: number;
  /** The reviews that use it, oldest first, and where each does. */
  users: Int32Array;
  positions: Int32Array;
  /** How plausible a burst of it is, judged without looking at any date. */
  plausibility: number;
}

// A term's plausibility, from 0 to 1, is its claim on the product's error budget. A word's is the square of how many
// times as often the product uses it as its category does, over FULLY_UNUSUAL. The three numbers for it were chosen on
// planted complaints; see docs/methods/findings.md.

/** A multiple of the category's rate. From here on a word has the full plausibility of 1. */
const FULLY_UNUSUAL = 20;
/** The least that a word has. It is about what the formula gives one used at its category's own rate. */
const LEAST_PLAUSIBILITY = 0.003;
/** That of every phrase. It is low because phrases are many, and most that burst hold a word that bursts too. */
const PHRASE_PLAUSIBILITY = 0.02;
/** At most this many sentences are read to judge a term's tone, since reading them is the costly part of the test. */
const TONE_SAMPLE = 12;

const isEmpty = (word: string): number => Number(/^\p{N}+$/u.test(word) || classOf(word) === WordClass.Verdict);

/** The terms of the first `dated` reviews. Bare numbers are left out, since every year's bursts in that year, and so are
 * words such as "disappointed", which name no cause. */
export function shiftTerms(product: Product, dated: number, usualRate: UsualRate | null): Term[] {
  const { corpus, words } = product;
  const empty = corpus.lexicon.column(isEmpty);
  const wordPlausibility = (term: number, uses: number): number => {
    if (usualRate === null) return 1;
    const expected = usualRate(words.index.keys.items[term]) * words.starts[dated];
    return Math.max(LEAST_PLAUSIBILITY, Math.min(1, (uses / expected / FULLY_UNUSUAL) ** 2));
  };
  const phrases = phraseSets(corpus, MIN_BURST);
  return [
    ...termsOf(words, 1, dated, wordPlausibility),
    ...termsOf(phrases, 2, dated, () => PHRASE_PLAUSIBILITY),
  ].filter((term) => term.length > 1 || empty[corpus.tokens[term.positions[0]]] === 0);
}

/** Turns the terms of each review into the reviews of each term. */
function termsOf(sets: TermSets, length: number, dated: number, weigh: (term: number, uses: number) => number): Term[] {
  const offsets = new Int32Array(sets.reviewCounts.length + 1);
  for (let term = 0; term < sets.reviewCounts.length; term++)
    offsets[term + 1] = offsets[term] + sets.reviewCounts[term];
  const ends = offsets.slice();
  const users = new Int32Array(sets.terms.length);
  const positions = new Int32Array(sets.terms.length);
  for (let review = 0; review < dated; review++) {
    for (let at = sets.starts[review]; at < sets.starts[review + 1]; at++) {
      users[ends[sets.terms[at]]] = review;
      positions[ends[sets.terms[at]]++] = sets.positions[at];
    }
  }
  const terms: Term[] = [];
  for (let term = 0; term < sets.reviewCounts.length; term++) {
    const [from, end] = [offsets[term], ends[term]];
    if (end - from < MIN_BURST) continue;
    const plausibility = weigh(term, end - from);
    terms.push({ length, users: users.subarray(from, end), positions: positions.subarray(from, end), plausibility });
  }
  return terms;
}

/** From 0 to 1: how unhappy the sentences are that hold these uses of a term. */
export function unhappiness(product: Product, term: Term, uses: number[], tone: Tone): number {
  const places = uses.slice(0, TONE_SAMPLE).map((use) => ({ review: term.users[use], at: term.positions[use] }));
  return 1 - sum(tone(sentencesAround(product.corpus, places))) / places.length;
}

/** As most of its recent users wrote it. */
export function spellingOf(product: Product, term: Term): string {
  const spellings = Array.from(term.positions.subarray(-50), (at) => spellingAt(product.corpus, at, term.length));
  return commonest(spellings) as string;
}

const COMMON_TERMS = 3;

/** The words that a theme's clauses use most, beside how common they are in the product's first `dated` reviews. */
export function commonTerms(
  product: Product,
  voices: readonly Voice[],
  dated: number,
): { text: string; users: number[] }[] {
  const { words, corpus } = product;
  const classes = corpus.lexicon.column(classOf);
  const said = wordSets(corpusOfTexts(voices.map(({ review, clause }) => clauseOf(review, clause))));
  const own = Array.from(said.index.keys.view(), (stem, term) => ({
    term: words.index.find(stem),
    uses: said.reviewCounts[term],
  })).filter(
    ({ term }) => term >= 0 && classes[corpus.tokens[words.positions[words.terms.indexOf(term)]]] >= WordClass.Weak,
  );
  return highest(own, COMMON_TERMS, ({ term, uses }) => uses ** 2 / (words.reviewCounts[term] + 2)).map(({ term }) => ({
    text: spellingAt(corpus, words.positions[words.terms.lastIndexOf(term)]),
    users: Array.from(range(dated)).filter((at) =>
      words.terms.subarray(words.starts[at], words.starts[at + 1]).includes(term),
    ),
  }));
}
