import { groupBy } from '../../support/collections';
import { IntIndex } from '../../support/int-index';
import { indexOfHighest } from '../../support/numbers';
import type { Corpus } from '../text/corpus';
import { stemHash } from '../text/lexicon';
import { classOf, WordClass } from '../text/word-classes';
import type { Side, TopicName } from './explanations';
import { MAX_WORDS, TopicMixer } from './topic-mixer';

/** What is stored of one side's topics. */
export interface TopicParameters {
  /** Stem hashes. */
  words: Int32Array;
  /** Of each word within each topic, at `word * topics + topic`. */
  probabilities: Float32Array;
}

/** Null for a review that neither has telling stars nor any tone. */
export function sideOf(stars: number | null, happiness: number): Side | null {
  if (stars !== null && stars !== 3) return stars > 3 ? 'good' : 'bad';
  if (happiness === 0.5) return null;
  return happiness > 0.5 ? 'good' : 'bad';
}

/** Known words below which a review is about nothing in particular ("Love it"). */
const MIN_WORDS = 2;

export interface Placed {
  review: number;
  topic: number;
  share: number;
}

/** Applies one side's topics to reviews. */
export class TopicFinder {
  /** For `lexicon.column`: a word's number in the topics, or -1. */
  private readonly numberOf: (word: string) => number;
  private readonly mixer: TopicMixer;

  constructor({ words, probabilities }: TopicParameters) {
    const index = IntIndex.of(words);
    this.numberOf = (word) => (classOf(word) >= WordClass.Plain ? index.find(stemHash(word)) : -1);
    this.mixer = new TopicMixer(probabilities, probabilities.length / words.length);
  }

  /** For each of some reviews, its main topic and the share of its words in it. The topic is -1 if it says too little. */
  place(corpus: Corpus, reviews: Iterable<number>): Placed[] {
    const { mixer } = this;
    const { tokens, starts } = corpus;
    const { words } = mixer;
    const numbers = corpus.lexicon.column(this.numberOf);
    const placed: Placed[] = [];
    for (const review of reviews) {
      let known = 0;
      for (let at = starts[review], end = starts[review + 1]; at < end && known < MAX_WORDS; at++) {
        const number = numbers[tokens[at]];
        words[known] = number;
        known += 1 + (number >> 31);
      }
      const mix = known < MIN_WORDS ? null : mixer.mixOf(known);
      const topic = mix ? indexOfHighest(mix) : -1;
      placed.push({ review, topic, share: mix ? mix[topic] / known : 0 });
    }
    return placed;
  }
}

/** Gives each review's main topic, among those of its own side. `reviews` and `happiness` are in step with the corpus. */
export type MainTopics = (
  corpus: Corpus,
  reviews: readonly { star_rating: number | null }[],
  happiness: Float32Array,
) => (TopicName | null)[];

export function mainTopicsOf(
  sides: Partial<Record<Side, { parameters: TopicParameters; topics: TopicName[] }>>,
): MainTopics {
  const finders = Object.entries(sides).map(([side, { parameters, topics }]) => ({
    side,
    finder: new TopicFinder(parameters),
    names: topics.map(({ id, side, label }) => ({ id, side, label })),
  }));
  return (corpus, reviews, happiness) => {
    const bySide = groupBy(reviews.keys(), (review): string | null =>
      sideOf(reviews[review].star_rating, happiness[review]),
    );
    const found = new Array<TopicName | null>(reviews.length).fill(null);
    for (const { side, finder, names } of finders) {
      for (const { review, topic } of finder.place(corpus, bySide.get(side) ?? [])) {
        if (topic >= 0) found[review] = names[topic];
      }
    }
    return found;
  };
}
