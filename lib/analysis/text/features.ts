import { hashPair, hashText } from '../../support/hash';
import type { Corpus } from './corpus';
import { stemHash, TokenKind, wordHash } from './lexicon';
import { isNegation } from './terms';

/** Tokens of one review that are read; what follows adds little and would only cost time. */
export const MAX_TOKENS = 256;
export const MAX_FEATURES_PER_TOKEN = 4;

/** Writes a hash per feature of a review into `out` and gives how many. A hash's two low bits name its group. */
export interface FeatureWriter {
  write(review: number, out: Int32Array): number;
}

/** How text becomes features. Stored models name their recipe, so a recipe never changes: add another. */
export interface Recipe {
  /** How much each of the four groups counts. */
  groupWeights: readonly number[];
  writerFor(corpus: Corpus): FeatureWriter;
}

const inGroup = (hash: number, group: number): number => (hash & ~3) | group;

export const groupOf = (feature: number): number => feature & 3;

const prefixHash = (word: string): number => hashText(word.slice(0, 4), 2) | 0;

/** What a review is about: stems, word beginnings (which survive misspelling), words and pairs of stems. */
class SubjectWriter implements FeatureWriter {
  private readonly stems: Int32Array;
  private readonly prefixes: Int32Array;
  private readonly words: Int32Array;

  constructor(private readonly corpus: Corpus) {
    this.stems = corpus.lexicon.column(stemHash);
    this.prefixes = corpus.lexicon.column(prefixHash);
    this.words = corpus.lexicon.column(wordHash);
  }

  write(review: number, out: Int32Array): number {
    const { stems, prefixes, words } = this;
    const { lexicon, tokens, starts } = this.corpus;
    const kinds = lexicon.kinds.items;
    const end = Math.min(starts[review + 1], starts[review] + MAX_TOKENS);
    let count = 0;
    let previous = 0;
    for (let at = starts[review]; at < end; at++) {
      const token = tokens[at];
      if (kinds[token] >= TokenKind.ClauseEnd) {
        previous = 0;
        continue;
      }
      out[count++] = inGroup(stems[token], 0);
      if (kinds[token] === TokenKind.Content) {
        out[count++] = inGroup(prefixes[token], 1);
        out[count++] = inGroup(words[token], 2);
      }
      if (previous !== 0) out[count++] = inGroup(hashPair(previous, stems[token]), 3);
      previous = stems[token];
    }
    return count;
  }
}

const NEGATED = 0x5bd1e995;
const IN_HEADLINE = 0x27d4eb2f;
/** Words after a negation that it reaches, unless the clause ends first. */
const NEGATION_REACH = 4;

/** How a review feels: stems marked by negation, runs of two and three tokens, and the headline apart. */
class ToneWriter implements FeatureWriter {
  private readonly stems: Int32Array;
  private readonly words: Int32Array;
  private readonly negations: Int32Array;

  constructor(private readonly corpus: Corpus) {
    this.stems = corpus.lexicon.column(stemHash);
    this.words = corpus.lexicon.column(wordHash);
    this.negations = corpus.lexicon.column(isNegation);
  }

  write(review: number, out: Int32Array): number {
    const { stems, words, negations } = this;
    const { lexicon, tokens, starts, bodyStarts } = this.corpus;
    const kinds = lexicon.kinds.items;
    const end = Math.min(starts[review + 1], starts[review] + MAX_TOKENS);
    let count = 0;
    let reach = 0;
    let previous = 0;
    let previousPair = 0;
    for (let at = starts[review]; at < end; at++) {
      const token = tokens[at];
      if (kinds[token] >= TokenKind.ClauseEnd) reach = 0;
      const stem = reach > 0 ? stems[token] ^ NEGATED : stems[token];
      const pair = hashPair(previous, words[token]);
      out[count++] = inGroup(stem, 0);
      out[count++] = inGroup(pair, 1);
      if (previousPair !== 0) out[count++] = inGroup(hashPair(previousPair, words[token]), 2);
      if (at < bodyStarts[review]) out[count++] = inGroup(stem ^ IN_HEADLINE, 3);
      reach = negations[token] ? NEGATION_REACH : reach - 1;
      previous = words[token];
      previousPair = pair;
    }
    return count;
  }
}

export const RECIPES: Record<'subject' | 'tone', Recipe> = {
  subject: { groupWeights: [1, 0.5, 0.7, 0.5], writerFor: (corpus) => new SubjectWriter(corpus) },
  tone: { groupWeights: [1, 0.8, 0.5, 1], writerFor: (corpus) => new ToneWriter(corpus) },
};

export type RecipeName = keyof typeof RECIPES;
