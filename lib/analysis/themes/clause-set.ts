import type { Review, ReviewText } from '../../reviews/review';
import type { Tone } from '../models/tone';
import { vaderTone } from '../models/vader';
import { clausesOf } from '../text/clauses';
import { type Corpus, corpusOfTexts } from '../text/corpus';

export type RatedText = ReviewText & Pick<Review, 'star_rating'>;

/** The clauses of some reviews, with what their words alone tell. */
export interface ClauseSet {
  texts: string[];
  /** Review `i` has the clauses from `starts[i]` up to `starts[i + 1]`. */
  starts: number[];
  corpus: Corpus;
  /** By clause: its review's stars, from -2 to 2, and the tone of its words, from -0.5 to 0.5. */
  stars: number[];
  tones: Float32Array;
}

/** `learnedTone` is the shop's sentiment model, where it has one. */
export function clauseSetOf(reviews: readonly RatedText[], learnedTone: Tone | null): ClauseSet {
  const [texts, starts, stars]: [string[], number[], number[]] = [[], [0], []];
  for (const review of reviews) {
    for (const clause of clausesOf(review)) {
      texts.push(clause);
      stars.push((review.star_rating ?? 3) - 3);
    }
    starts.push(texts.length);
  }
  const corpus = corpusOfTexts(texts);
  const learned = learnedTone?.(corpus);
  const tones = vaderTone(corpus).map((tone, i) => (learned ? (2 * tone + learned[i]) / 3 : tone) - 0.5);
  return { texts, starts, corpus, stars, tones };
}

export const tokensOf = ({ tokens, starts }: Corpus, clause: number): Int32Array =>
  tokens.subarray(starts[clause], starts[clause + 1]);
