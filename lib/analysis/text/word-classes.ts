import { hashText } from '../../support/hash';
import { NEGATIONS, STOP_WORDS } from './stop-words';
import * as lists from './word-lists';

/** What a word can do in a phrase. From `Weak` up it can be one of a pair, and from `Plain` up it can be in a topic. */
export const WordClass = {
  /** Punctuation, numbers and single letters. */
  Break: 0,
  Stop: 1,
  Filler: 2,
  Negation: 3,
  Particle: 4,
  /** "too", as in "too small". */
  Excess: 5,
  Approval: 6,
  Disapproval: 7,
  /** Feelings and their consequences, which say nothing about the cause: "disappointed", "refund". */
  Verdict: 8,
  Weak: 9,
  Easy: 10,
  Hard: 11,
  Plain: 12,
  Aspect: 13,
  Fault: 14,
  Merit: 15,
} as const;

/** `leak+` stands for "leak", "leaks", "leaked" and "leaking". Forms that are no words do no harm. */
function formsOf(entry: string): string[] {
  if (!entry.endsWith('+')) return [entry];
  const word = entry.slice(0, -1);
  const roots = [word, word.replace(/e$/, ''), word.replace(/y$/, 'i'), word + word.at(-1)];
  return [word, `${word}s`, ...roots.flatMap((root) => [`${root}es`, `${root}ed`, `${root}ing`])];
}

const wordsOf = (list: string): string[] => list.trim().split(/\s+/).flatMap(formsOf);

/** A word in two lists has the class of the later one. */
const CLASSES = new Map<string, number>(
  (
    [
      [[...STOP_WORDS], WordClass.Stop],
      [wordsOf(lists.FILLERS), WordClass.Filler],
      [[...NEGATIONS], WordClass.Negation],
      [wordsOf(lists.PARTICLES), WordClass.Particle],
      [['too', 'overly'], WordClass.Excess],
      [wordsOf(lists.VERDICTS), WordClass.Verdict],
      [wordsOf(lists.APPROVALS), WordClass.Approval],
      [wordsOf(lists.DISAPPROVALS), WordClass.Disapproval],
      [wordsOf(lists.WEAK_WORDS), WordClass.Weak],
      [['easy', 'easier', 'simple'], WordClass.Easy],
      [['hard', 'harder', 'difficult', 'impossible', 'unable'], WordClass.Hard],
      [wordsOf(lists.ASPECTS), WordClass.Aspect],
      [wordsOf(lists.FAULTS), WordClass.Fault],
      [wordsOf(lists.MERITS), WordClass.Merit],
    ] as [string[], number][]
  ).flatMap(([words, wordClass]) => words.map((word) => [word, wordClass] as const)),
);

const WORD = /^\p{L}[\p{L}\p{M}\p{N}]+$/u;

/** For `lexicon.column`. */
export function classOf(word: string): number {
  return CLASSES.get(word) ?? (WORD.test(word) ? WordClass.Plain : WordClass.Break);
}

const SENSES = new Map(lists.SYNONYMS.flatMap((list) => wordsOf(list).map((word) => [word, hashText(list) | 0])));

/** For `lexicon.column`: equal for synonyms, and 0 for a word that has none. */
export function senseOf(word: string): number {
  return SENSES.get(word) ?? 0;
}
