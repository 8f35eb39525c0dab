import { groupBy, highest } from '../../support/collections';
import { IntList } from '../../support/int-list';
import { range, rounded } from '../../support/numbers';
import type { Fitter } from '../models/cross-fit';
import type { Corpus } from '../text/corpus';
import { coherence } from './coherence';
import { labelOf, phrasesOf, typicalQuotes } from './describe-topic';
import type { Documents } from './documents';
import type { Clouds, Side, TermCount, TopicDescription } from './explanations';
import { type TopicProblem, topicTotals, wordProbabilities } from './lda';
import { PhraseReader } from './phrases';
import type { QuotableReview } from './quotes';
import { pairSpelling, usualSpelling } from './spelling';
import { TopicFinder, type TopicParameters } from './topic-finder';
import { Uses, WordReader } from './uses';

/** Runs `fitTopics`, here or on another thread. */
export type TopicFitter = (problem: TopicProblem) => Promise<Float32Array>;

export interface SideTopics {
  parameters: TopicParameters;
  topics: TopicDescription[];
  clouds: Clouds;
}

/** The good or the bad reviews of a sample. */
export interface SideSample {
  side: Side;
  corpus: Corpus;
  /** In step with the corpus. */
  reviews: readonly QuotableReview[];
  /** The positions to learn from. */
  among: Int32Array;
}

/** A small sample gets fewer topics than were asked for, so that each has this many reviews. */
export const REVIEWS_PER_TOPIC = 25;
const MAX_VOCABULARY = 8000;
const MIN_WORD_USES = 3;
const WORDS_SHOWN = 10;
const CLOUD_TERMS = 60;
/** How far a word's rank goes by its probability in the topic, against its lift (Sievert and Shirley 2014). */
const RELEVANCE = 0.7;

/** Null when the reviews are too few, or say too little, for two topics. */
export async function fitSide(
  sample: SideSample,
  settings: { topics: number; seed: number },
  fitter: TopicFitter,
): Promise<SideTopics | null> {
  const { corpus, among, side } = sample;
  const words = new Uses(new WordReader(corpus), among);
  const vocabulary = words.common(MIN_WORD_USES).slice(0, MAX_VOCABULARY);
  const documents = documentsOf(words, vocabulary);
  const supported = Math.floor((documents.starts.length - 1) / REVIEWS_PER_TOPIC);
  const topics = Math.min(settings.topics, supported, Math.floor(vocabulary.length / 2));
  if (topics < 2) return null;

  const expectedUses = await fitter({ ...documents, topics, seed: settings.seed });
  const probabilities = wordProbabilities(expectedUses, topics);
  const parameters = { words: Int32Array.from(vocabulary, (term) => words.index.keys.items[term]), probabilities };
  const members = groupBy(new TopicFinder(parameters).place(corpus, among), ({ topic }) => topic);
  const phrases = new Uses(new PhraseReader(corpus), among);
  const totals = topicTotals(expectedUses, topics);

  const descriptions = Array.from(range(topics), (topic): TopicDescription => {
    const probability = (word: number): number => probabilities[word * topics + topic];
    const likeliest = highest(range(vocabulary.length), 4 * WORDS_SHOWN, probability);
    const relevance = (word: number): number => probability(word) / words.counts[vocabulary[word]] ** (1 - RELEVANCE);
    const inUse = likeliest.filter((word, rank) => rank === 0 || probability(word) * totals[topic] >= 1);
    const shown = highest(inUse, WORDS_SHOWN, relevance).map((word) => usualSpelling(words, vocabulary[word]));
    const own = members.get(topic) ?? [];
    const said = phrasesOf(
      side,
      phrases,
      Int32Array.from(own, ({ review }) => review),
    );
    return {
      id: `${side}-${topic + 1}`,
      side,
      label: labelOf(shown, said),
      words: shown,
      phrases: said.map(({ phrase }) => phrase),
      coherence: rounded(coherence(documents, likeliest.slice(0, WORDS_SHOWN))),
      quotes: typicalQuotes(sample, own, [...shown, ...said.map(({ phrase }) => phrase)]),
    };
  });
  const clouds = {
    reviews: among.length,
    words: cloudOf(words, usualSpelling),
    phrases: cloudOf(phrases, pairSpelling),
  };
  return { parameters, topics: descriptions, clouds };
}

/** Each review as its distinct words: a word repeated within a review would make a topic of that one review. */
function documentsOf({ terms, starts, counts }: Uses, vocabulary: number[]): Documents {
  const wordOfTerm = new Int32Array(counts.length).fill(-1);
  vocabulary.forEach((term, word) => {
    wordOfTerm[term] = word;
  });
  const [words, ends] = [new IntList(), new IntList()];
  ends.push(0);
  for (let i = 0; i + 1 < starts.length; i++) {
    const before = words.length;
    for (let use = starts[i]; use < starts[i + 1]; use++)
      if (wordOfTerm[terms[use]] >= 0) words.push(wordOfTerm[terms[use]]);
    if (words.length > before) ends.push(words.length);
  }
  return { words: words.view(), starts: ends.view(), vocabulary: vocabulary.length };
}

function cloudOf(uses: Uses, spell: (uses: Uses, term: number) => string | null): TermCount[] {
  const cloud = new Map<string, TermCount>();
  for (const number of uses.common(2)) {
    const term = spell(uses, number);
    if (term !== null && !cloud.has(term)) cloud.set(term, { term, reviews: uses.counts[number] });
    if (cloud.size === CLOUD_TERMS) break;
  }
  return [...cloud.values()];
}

export type Fitters = Fitter & { topics: TopicFitter };
