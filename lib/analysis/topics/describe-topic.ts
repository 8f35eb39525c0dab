import { highest } from '../../support/collections';
import { sum } from '../../support/numbers';
import type { Quote } from '../products/quote';
import type { Corpus } from '../text/corpus';
import { stemHash } from '../text/lexicon';
import { classOf, senseOf, WordClass } from '../text/word-classes';
import type { Side } from './explanations';
import { Leaning, leaningOf, PhraseReader } from './phrases';
import { openingQuote, type QuotableReview } from './quotes';
import { fullSpelling } from './spelling';
import { Uses } from './uses';

const MIN_PHRASE_USES = 3;
const PHRASES_SHOWN = 6;
const QUOTES = 3;

export interface TopicPhrase {
  phrase: string;
  isNeutral: boolean;
}

/** The phrases that are common in a topic's reviews and rare in the side's others, those that take its side first. */
export function phrasesOf(side: Side, all: Uses, members: Int32Array): TopicPhrase[] {
  const uses = new Uses(new PhraseReader(all.corpus), members);
  const weights = PHRASE_WEIGHTS[side];
  const weight = (term: number): number =>
    (weights[leaningOf(uses.index.keys.items[term])] * uses.counts[term] ** 2) / all.countOf(uses, term);
  const candidates = uses.common(MIN_PHRASE_USES).filter((term) => weight(term) > 0);
  return distinctPhrases(uses, highest(candidates, 10 * PHRASES_SHOWN, weight), PHRASES_SHOWN).map(
    ({ phrase, term }) => ({ phrase, isNeutral: leaningOf(uses.index.keys.items[term]) === Leaning.Neutral }),
  );
}

const PHRASE_WEIGHTS: Record<Side, Record<number, number>> = {
  bad: { [Leaning.Complaint]: 3, [Leaning.Denial]: 2, [Leaning.Neutral]: 1, [Leaning.Praise]: 0 },
  good: { [Leaning.Complaint]: 0, [Leaning.Denial]: 0, [Leaning.Neutral]: 1, [Leaning.Praise]: 3 },
};

/** A phrase made of these first words is the topic's name. */
const NAMING_WORDS = 7;

/** What it is about, then what is said: "Hair dryer: loud, broke". */
export function labelOf(words: string[], phrases: TopicPhrase[]): string {
  const subjects = words.slice(0, 2);
  const name = phrases.find(
    ({ phrase, isNeutral }) =>
      isNeutral && phrase.split(' ').every((word) => words.slice(0, NAMING_WORDS).includes(word)),
  );
  const subject = name?.phrase ?? subjects.join(', ');
  const said = phrases.filter(({ phrase, isNeutral }) => !isNeutral && !subjects.includes(phrase)).slice(0, 2);
  const label =
    said.length > 0 ? `${subject}: ${said.map(({ phrase }) => phrase).join(', ')}` : words.slice(0, 3).join(', ');
  return label[0].toUpperCase() + label.slice(1);
}

/** Tokens of a review that can be quoted nearly whole. */
const QUOTABLE_TOKENS = 60;
const QUOTE_CANDIDATES = 200;

/** Short reviews that keep to the topic and use most of its words and phrases. */
export function typicalQuotes(
  { corpus, reviews }: { corpus: Corpus; reviews: readonly QuotableReview[] },
  members: { review: number; share: number }[],
  terms: string[],
): Quote[] {
  const fit = ({ review, share }: (typeof members)[number]): number => {
    const length = corpus.starts[review + 1] - corpus.starts[review];
    return share * Math.min(1, (2 * length) / QUOTABLE_TOKENS, QUOTABLE_TOKENS / length);
  };
  const quotes = highest(members, QUOTE_CANDIDATES, fit).map(({ review }) => openingQuote(reviews[review]));
  const distinct = new Map(quotes.map((quote) => [quote.text, quote])).values();
  return highest(distinct, QUOTES, ({ text }) => {
    const lowered = text.toLowerCase();
    return sum(terms.map((term) => Number(lowered.includes(term))));
  });
}

/** A phrase repeats a better one when this share of its reviews use both. */
const REPEATED_SHARE = 0.6;

/** The first `most` phrases that share neither a telling word nor most of their reviews with one before them. */
function distinctPhrases(uses: Uses, ranked: number[], most: number): { term: number; phrase: string }[] {
  const { lexicon, tokens } = uses.corpus;
  const [classes, senses, stems] = [classOf, senseOf, stemHash].map((column) => lexicon.column(column));
  const chosen: { term: number; phrase: string; users: Set<number> }[] = [];
  const said = new Set<number>();
  for (const term of ranked) {
    if (chosen.length === most) break;
    const places = uses.of(term);
    const words = Array.from(tokens.subarray(places[0].from, places[0].to));
    const telling = words.filter((word) => classes[word] >= WordClass.Plain).map((word) => senses[word] || stems[word]);
    const repeats = ({ users }: { users: Set<number> }): boolean =>
      places.filter(({ review }) => users.has(review)).length >= REPEATED_SHARE * places.length;
    if (telling.some((word) => said.has(word)) || chosen.some(repeats)) continue;
    const phrase = fullSpelling(uses, term);
    if (chosen.some((it) => it.phrase === phrase)) continue;
    for (const word of telling) said.add(word);
    chosen.push({ term, phrase, users: new Set(places.map(({ review }) => review)) });
  }
  return chosen;
}
