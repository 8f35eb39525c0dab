import type { ReviewText } from '../../reviews/review';
import { sentencesOf } from './sentences';

/** Past so many, a review adds little and would only cost time. */
const MOST_CLAUSES = 40;
/** In characters. A shorter part says nothing by itself. */
const MIN_PART = 10;
const TURN = /[,;]? (?:but|however,?|except(?: that| for)?|although|unfortunately,?) /i;

/** A review's sentences, cut again where one turns, since "tasty, but half of it had melted" says two things. */
export function clausesOf(review: ReviewText): string[] {
  const clauses: string[] = [];
  for (const sentence of sentencesOf(review)) {
    const turn = TURN.exec(sentence);
    const end = turn ? turn.index + turn[0].length : 0;
    if (turn && turn.index >= MIN_PART && sentence.length - end >= MIN_PART) {
      clauses.push(sentence.slice(0, turn.index), sentence.slice(end));
    } else clauses.push(sentence);
    if (clauses.length >= MOST_CLAUSES) break;
  }
  return clauses;
}
