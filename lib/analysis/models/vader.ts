import { SentimentIntensityAnalyzer } from 'vader-sentiment';
import { TokenKind } from '../text/lexicon';
import { isNegation } from '../text/terms';
import type { Tone } from './tone';

/** The constants of VADER (Hutto and Gilbert 2014). */
const NORMALIZER = 15;
const NEGATED = -0.74;
const NEGATION_REACH = 3;
const BEFORE_BUT = 0.5;
const AFTER_BUT = 1.5;

/** A column holds integers, and the lexicon has one decimal. */
const SCALE = 10;

/** The library does not export its lexicon, and this one step of its scoring is far quicker than the whole. */
function valenceOf(word: string): number {
  if (word.length < 2) return 0;
  const text = { is_cap_diff: false, words_and_emoticons: [word] };
  return Math.round(SCALE * SentimentIntensityAnalyzer.sentiment_valence(0, text, word, 0, [])[0]);
}

const isBut = (word: string): number => Number(word === 'but');

/**
 * VADER's lexicon with its rules for negation and "but", on tokens that are already there. The result ranks reviews
 * and is 0.5 for one without any feeling, but it is not calibrated.
 */
export const vaderTone: Tone = ({ lexicon, size, tokens, starts }) => {
  const [valences, negations, buts] = [valenceOf, isNegation, isBut].map((column) => lexicon.column(column));
  const kinds = lexicon.kinds.items;
  return new Float32Array(size).map((_, review) => {
    let [total, sentence, weight, reachEnd] = [0, 0, 1, 0];
    for (let at = starts[review]; at < starts[review + 1]; at++) {
      const token = tokens[at];
      if (kinds[token] >= TokenKind.ClauseEnd) reachEnd = 0;
      if (kinds[token] === TokenKind.SentenceEnd) [total, sentence, weight] = [total + sentence, 0, 1];
      else if (buts[token] && weight === 1) [sentence, weight] = [sentence * BEFORE_BUT, AFTER_BUT];
      else if (negations[token]) reachEnd = at + 1 + NEGATION_REACH;
      else sentence += (valences[token] / SCALE) * weight * (at < reachEnd ? NEGATED : 1);
    }
    const valence = total + sentence;
    return (1 + valence / Math.sqrt(valence ** 2 + NORMALIZER)) / 2;
  });
};
