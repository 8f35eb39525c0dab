import { highest } from '../../support/collections';
import { range, rounded, sum } from '../../support/numbers';
import type { Quote } from '../products/quote';
import type { Corpus } from '../text/corpus';
import { stemHash } from '../text/lexicon';
import type { Remark, Remarks } from './explanations';
import { Leaning, leaningOf, PhraseReader } from './phrases';
import { type QuotableReview, sentenceQuote } from './quotes';
import { fullSpelling, spellingOf, type Wording } from './spelling';
import { type Use, Uses } from './uses';
import { classOf, senseOf, WordClass } from '../text/word-classes';

/** Rated reviews below which a product or category has no remarks. */
export const MIN_REMARK_REVIEWS = 20;
const MIN_USES = 3;
const MIDDLE_STARS = 3;
const QUOTES = 2;
/** A phrase repeats a better one when this share of its reviews use both. */
const REPEATED_SHARE = 0.6;

/**
 * What a phrase must show to count, as stars from what was expected and as standard errors. Words that are a complaint
 * or a praise in themselves need little; any other pair is one of thousands, some of which lean by chance.
 */
const EVIDENCE = {
  complaints: { direction: -1, own: Leaning.Complaint, stars: 0.8, errors: 3.8, uses: 5 },
  praises: { direction: 1, own: Leaning.Praise, stars: 0.4, errors: 3.8, uses: 5 },
} as const;
const SELF_EVIDENT = {
  complaints: { stars: 0.5, errors: 2.3, uses: MIN_USES },
  praises: { stars: 0.1, errors: 0.5, uses: MIN_USES },
} as const;

export interface RemarkSource {
  corpus: Corpus;
  /** In step with the corpus. */
  reviews: readonly QuotableReview[];
  /** The positions to read; all by default. */
  among?: Int32Array;
  /** By position, the stars that a review would have whatever it says. By default the mean. */
  expected?: Float32Array;
  /** Stem hashes of the product's own name, which is no remark about it. */
  name?: ReadonlySet<number>;
}

/** The phrases whose reviews move the mean rating most, `most` in each direction. */
export function remarksOf(source: RemarkSource, most: number): Remarks {
  const { corpus, reviews, among = range(corpus.size), expected } = source;
  const rated = among.filter((review) => reviews[review].star_rating !== null);
  if (rated.length < MIN_REMARK_REVIEWS) return { complaints: [], praises: [] };
  const stars = Float64Array.from(rated, (review) => reviews[review].star_rating as number);
  const mean = sum(stars) / rated.length;
  const surprises = stars.map((value, i) => value - (expected?.[rated[i]] ?? mean));
  const spread = Math.sqrt(sum(surprises.map((value) => value ** 2)) / rated.length);

  const uses = new Uses(new PhraseReader(corpus), rated);
  const { counts } = uses;
  const [starSums, surpriseSums] = [stars, surprises].map((values) => sumsByTerm(uses, values));
  const candidates = uses.common(MIN_USES).filter((term) => counts[term] < rated.length);
  const effectOf = (term: number): number => (starSums[term] - mean * counts[term]) / (rated.length - counts[term]);

  const find = (kind: keyof Remarks): Remark[] => {
    const { direction, own } = EVIDENCE[kind];
    const supported = candidates.filter((term) => {
      const leaning = leaningOf(uses.index.keys.items[term]);
      if (leaning !== own && leaning !== Leaning.Neutral && (leaning !== Leaning.Denial || direction > 0)) return false;
      const needed = leaning === own ? SELF_EVIDENT[kind] : EVIDENCE[kind];
      if (counts[term] < needed.uses) return false;
      const surprise = (direction * surpriseSums[term]) / counts[term];
      // Where nearly every review is bad, no complaint can fall far below the mean.
      const isComplaint = direction < 0 && leaning !== Leaning.Neutral;
      const shift = isComplaint ? Math.max(surprise, MIDDLE_STARS - starSums[term] / counts[term]) : surprise;
      const error = spread * Math.sqrt(1 / counts[term] - 1 / rated.length);
      return shift >= needed.stars && shift >= needed.errors * error && direction * effectOf(term) > 0;
    });
    supported.sort((a, b) => direction * (effectOf(b) - effectOf(a)));
    return distinctPhrases(uses, supported, most, source.name).map(({ term, phrase, places }) => ({
      phrase,
      reviews: counts[term],
      mean_stars: rounded(starSums[term] / counts[term], 2),
      star_effect: rounded(effectOf(term), 4),
      quotes: quotesOf(source, places, direction),
    }));
  };
  return { complaints: find('complaints'), praises: find('praises') };
}

function sumsByTerm({ terms, starts, counts }: Uses, values: Float64Array): Float64Array {
  const sums = new Float64Array(counts.length);
  for (let i = 0; i < values.length; i++) {
    for (let use = starts[i]; use < starts[i + 1]; use++) sums[terms[use]] += values[i];
  }
  return sums;
}

/** The first `most` phrases that share neither a telling word nor most of their reviews with one before them. */
export function distinctPhrases(
  uses: Uses,
  ranked: number[],
  most: number,
  name: ReadonlySet<number> = new Set(),
): (Wording & { term: number })[] {
  const { lexicon, tokens } = uses.corpus;
  const [classes, senses, stems] = [classOf, senseOf, stemHash].map((column) => lexicon.column(column));
  const chosen: (Wording & { term: number; users: Set<number> })[] = [];
  const said = new Set<number>();
  for (const term of ranked) {
    if (chosen.length === most) break;
    const places = uses.of(term);
    const words = Array.from(tokens.subarray(places[0].from, places[0].to));
    const isNeutral = leaningOf(uses.index.keys.items[term]) === Leaning.Neutral;
    if (isNeutral && words.some((word) => classes[word] >= WordClass.Plain && name.has(stems[word]))) continue;
    const telling = words.filter((word) => classes[word] >= WordClass.Plain).map((word) => senses[word] || stems[word]);
    const repeats = ({ users }: { users: Set<number> }): boolean =>
      places.filter(({ review }) => users.has(review)).length >= REPEATED_SHARE * places.length;
    if (telling.some((word) => said.has(word)) || chosen.some(repeats)) continue;
    const wording = fullSpelling(uses, term);
    if (chosen.some(({ phrase }) => phrase === wording.phrase)) continue;
    for (const word of telling) said.add(word);
    chosen.push({ term, ...wording, users: new Set(places.map(({ review }) => review)) });
  }
  return chosen;
}

/** The latest of the reviews that feel most strongly, with those that say it in their body first. */
function quotesOf({ corpus, reviews }: RemarkSource, places: Use[], direction: number): Quote[] {
  const strength = ({ review, from }: Use): number =>
    direction * (reviews[review].star_rating as number) + (from >= corpus.bodyStarts[review] ? 1.5 : 0);
  return highest(places, QUOTES, strength).map((use) => sentenceQuote(reviews[use.review], spellingOf(corpus, use)));
}
