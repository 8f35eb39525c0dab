import type { ReviewText } from '../../reviews/review';
import { IntList } from '../../support/int-list';
import { sumBy } from '../../support/numbers';
import { type Lexicon, sharedLexicon, TokenKind } from './lexicon';

/** Reviews tokenized once, for every model and detector to read. */
export interface Corpus {
  lexicon: Lexicon;
  size: number;
  tokens: Int32Array;
  /** Review `i` has `tokens[starts[i]]` up to `tokens[starts[i + 1]]`: its headline, then its body. */
  starts: Int32Array;
  bodyStarts: Int32Array;
}

/** Generous guesses, so that the list of tokens seldom has to grow. */
const CHARACTERS_PER_TOKEN = 4;
const HEADLINE_TOKENS = 8;

export function corpusOf(reviews: readonly ReviewText[], lexicon = sharedLexicon()): Corpus {
  const characters = sumBy(reviews, (review) => review.review_body?.length ?? 0);
  const tokens = new IntList(Math.ceil(characters / CHARACTERS_PER_TOKEN) + HEADLINE_TOKENS * reviews.length);
  const starts = new Int32Array(reviews.length + 1);
  const bodyStarts = new Int32Array(reviews.length);
  reviews.forEach((review, i) => {
    const headline = writtenHeadline(review);
    if (headline !== null) lexicon.tokenize(`${headline}\n`, tokens);
    bodyStarts[i] = tokens.length;
    lexicon.tokenize(review.review_body ?? '', tokens);
    starts[i + 1] = tokens.length;
  });
  return { lexicon, size: reviews.length, tokens: tokens.view(), starts, bodyStarts };
}

export function corpusOfTexts(texts: readonly string[], lexicon?: Lexicon): Corpus {
  const reviews = texts.map((text) => ({ review_headline: null, review_body: text }));
  return corpusOf(reviews, lexicon);
}

const AUTOMATIC_HEADLINE = /^\s*(one|two|three|four|five|[1-5]) stars?\s*$/i;

/** The headline, unless the shop filled it in from the rating ("Five Stars"), which would give the rating away. */
export function writtenHeadline({ review_headline: headline }: ReviewText): string | null {
  return headline && !AUTOMATIC_HEADLINE.test(headline) ? headline : null;
}

/** The sentences around some token positions, as a corpus of their own. */
export function sentencesAround(corpus: Corpus, places: readonly { review: number; at: number }[]): Corpus {
  const kinds = corpus.lexicon.kinds.items;
  const ends = (at: number): boolean => kinds[corpus.tokens[at]] === TokenKind.SentenceEnd;
  const tokens = new IntList();
  const starts = new Int32Array(places.length + 1);
  places.forEach(({ review, at }, i) => {
    let from = at;
    while (from > corpus.starts[review] && !ends(from - 1)) from--;
    for (; from < corpus.starts[review + 1] && !ends(from); from++) tokens.push(corpus.tokens[from]);
    starts[i + 1] = tokens.length;
  });
  return { lexicon: corpus.lexicon, size: places.length, tokens: tokens.view(), starts, bodyStarts: starts };
}
