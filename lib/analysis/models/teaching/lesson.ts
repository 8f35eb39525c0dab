import { range } from '../../../support/numbers';
import { categoryName } from '../../../support/wording';
import type { Encoders } from '../../encoder/encoder';
import { unit } from '../../encoder/geometry';
import { corpusOf, corpusOfTexts, writtenHeadline } from '../../text/corpus';
import { featureOf } from '../../text/entry-counter';
import { entriesOfRow, type FeatureRows, featureRows } from '../../text/feature-rows';
import { RECIPES } from '../../text/features';
import { Lexicon, TokenKind } from '../../text/lexicon';
import { type Examples, mostFeatures } from '../cross-fit';
import type { TrainingReview, TrainingSet } from '../training-set';
import { lessMean } from './algebra';
import { SHOP_WORDS } from './shop-words';

export interface TaughtWord {
  vector: Float32Array;
  features: Int32Array;
  /** The examples that use it; null for a word of the vocabulary, which is known without them. */
  examples: number[] | null;
}

/** All that the encoder says of a sample. No review's class goes into it, so every fold may use it. */
export interface Lesson {
  /** The examples, over features that include the words'. */
  rows: FeatureRows;
  /** By example. */
  reviews: Float32Array[];
  /** By class. */
  names: Float32Array[];
  words: TaughtWord[];
}

/** These bound the time: the encoder reads about 700 words a second. */
const MAX_VOCABULARY = 22_000;
const MAX_OWN_WORDS = 10_000;

export async function lessonOf(set: TrainingSet, examples: Examples, teacher: Encoders): Promise<Lesson> {
  const reviews = Array.from(examples.reviews, (review) => set.reviews[review]);
  const vocabulary = contentWords([...SHOP_WORDS, ...(await teacher.vocabulary())]).slice(0, MAX_VOCABULARY);
  const own = ownWords(set, examples, new Set(vocabulary));
  const ownTexts = own.map(([word]) => word);
  const names = examples.classes.map((name) => `A review of a product in the category ${categoryName(name)}`);
  const fixed = await teacher.fixed.encode(vocabulary);
  const shops = await teacher.reviews.encode([...reviews.map(textOf), ...names, ...ownTexts]);
  const wordsAt = reviews.length + names.length;

  // Each word is a row of its own, and twice, since a feature that occurs once is dropped.
  const wordTexts = [...vocabulary, ...ownTexts].map((word) => ({ review_headline: null, review_body: word }));
  // The shared lexicon is left alone, for the models that are being trained meanwhile.
  const corpus = corpusOf([...reviews, ...wordTexts, ...wordTexts], new Lexicon());
  const rows = featureRows(corpus, range(corpus.size), RECIPES.subject, mostFeatures(examples.classes.length));
  return {
    rows,
    reviews: shops.slice(0, reviews.length),
    names: lessMean(shops.slice(reviews.length, wordsAt)).map(unit),
    words: lessMean([...fixed, ...shops.slice(wordsAt)]).map((vector, word) => ({
      vector: unit(vector),
      features: entriesOfRow(rows, reviews.length + word).map(featureOf),
      examples: word < vocabulary.length ? null : own[word - vocabulary.length][1],
    })),
  };
}

function textOf(review: TrainingReview): string {
  return [writtenHeadline(review), review.review_body].filter(Boolean).join('. ');
}

/** As reviews are tokenized, in order and each once. */
function contentWords(words: string[]): string[] {
  const { lexicon } = corpusOfTexts([words.join(' ')], new Lexicon());
  return lexicon.words.filter((_, token) => lexicon.kinds.items[token] === TokenKind.Content);
}

/** The examples' other content words, the commonest first, each with the examples that use it. */
function ownWords({ corpus }: TrainingSet, examples: Examples, vocabulary: Set<string>): [string, number[]][] {
  const { lexicon, tokens, starts } = corpus;
  const uses = new Map<string, number[]>();
  examples.reviews.forEach((review, example) => {
    for (const token of new Set(tokens.subarray(starts[review], starts[review + 1]))) {
      const word = lexicon.words[token];
      if (lexicon.kinds.items[token] !== TokenKind.Content || vocabulary.has(word)) continue;
      if (!uses.get(word)?.push(example)) uses.set(word, [example]);
    }
  });
  return [...uses].sort((a, b) => b[1].length - a[1].length).slice(0, MAX_OWN_WORDS);
}
