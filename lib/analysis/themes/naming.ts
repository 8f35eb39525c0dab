import { commonest, groupBy, highest } from '../../support/collections';
import { digestOf } from '../../support/digest';
import type { IntIndex } from '../../support/int-index';
import { FOUND_PREFIX } from '../products/reading';
import type { Corpus } from '../text/corpus';
import { corpusOfTexts } from '../text/corpus';
import { stemHash } from '../text/lexicon';
import type { TermSets } from '../text/terms';
import { spellingAt, wordSets } from '../text/terms';
import { classOf, WordClass } from '../text/word-classes';

export interface Naming {
  name: string;
  /** The word that most of the sentences are about. It outlasts a change of their wording. */
  subject: string;
  /** Of the sentences that have it. */
  share: number;
}

interface Phrase {
  sentence: number;
  key: string;
  text: string;
  /** The stems of its telling words. */
  stems: number[];
  isFault: boolean;
  /** Whether it says that there is too little or too much of something. */
  isAmount: boolean;
}

const { Negation, Particle, Excess, Disapproval, Weak, Hard, Plain, Aspect, Fault } = WordClass;
const LONGEST = 5;
const FAULT_CLASSES: number[] = [Negation, Excess, Disapproval, Hard, Fault];
/** Stop words that may stand inside a name. */
const LINKS = new Set('a the to of in on with for enough many much few little any'.split(' '));
/** Of the sentences: from which a name is what holds them together, and whose product has a name in its title. Of those with the subject: that have a phrase. */
const SHARES = { name: 0.4, titled: 0.25, phrase: 0.12 };
const SUBJECTS_TRIED = 4;
const MIN_EVERYDAY_USES = 4;
const NEGATED_VERB = /\b(?:do|does|did|will|wo|would) ?n[o'’]?t (\p{L}+)/u;
const AMOUNTS = /^(?:no|not enough|too (?:much|many|few|little)|hardly any|barely any|missing) /;

/** What naming knows of the words around a complaint. */
export interface Usage {
  /** How many of all the sentences or reviews use a stem. */
  uses(stem: number): number;
  /** Whether happy customers use it all the time. */
  isEveryday(stem: number): boolean;
}

/** `everyday` is the share of the happy texts that makes a word so. */
export function usageOf(
  { index, terms, starts, reviewCounts }: TermSets,
  isHappy: (text: number) => boolean,
  everyday: number,
): Usage {
  const happyUses = new Int32Array(index.size);
  let happy = 0;
  for (let text = 0; text + 1 < starts.length; text++) {
    if (!isHappy(text)) continue;
    happy++;
    for (let at = starts[text]; at < starts[text + 1]; at++) happyUses[terms[at]]++;
  }
  return {
    uses: (stem) => reviewCounts[index.find(stem)] ?? 0,
    isEveryday: (stem) => happyUses[index.find(stem)] >= Math.max(MIN_EVERYDAY_USES, everyday * happy),
  };
}

/** A sentence, with the title of the product that it is about. */
export interface Titled {
  text: string;
  title: string | null;
}

/**
 * Names a complaint by what it is about and, where its sentences agree, by what is wrong. Null where they share no
 * word, or only a brand or the product itself: then they are unhappy for many reasons.
 */
export function nameOf(sentences: readonly Titled[], usage: Usage): Naming | null {
  const corpus = corpusOfTexts(sentences.map(({ text }) => text));
  const phrases = [...groupBy(phrasesOf(corpus, LONGEST), ({ key }) => key).values()]
    .map((uses) => ({
      ...uses[0],
      text: commonest(uses.map(({ text }) => text)) as string,
      uses: new Set(uses.map((it) => it.sentence)).size,
    }))
    .filter(({ uses }) => uses > 1);
  const words = phrases.filter(({ text }) => !text.includes(' '));
  const isName = ({ text, stems: [stem] }: Phrase): boolean =>
    usage.isEveryday(stem) ||
    classOf(text) === Aspect ||
    sentences.filter(({ title }) => title !== null && stemsOfTitle(title).find(stem) >= 0).length >=
      SHARES.titled * sentences.length ||
    isProperNoun(text, sentences);
  const telling = highest(
    words,
    SUBJECTS_TRIED,
    ({ uses, stems }) => uses * Math.sqrt(uses / Math.max(uses, usage.uses(stems[0]))),
  );
  const subject = telling.find((word) => word.uses >= SHARES.name * sentences.length || !isName(word));
  if (!subject) return null;

  const about = phrases.filter(
    ({ stems, uses }) =>
      stems.includes(subject.stems[0]) && uses >= Math.max(SHARES.phrase * subject.uses, Math.min(3, subject.uses / 3)),
  );
  // Only a lack or an excess of what the title promises is one complaint, as in "no cookie pieces".
  const fitting = isName(subject) ? about.filter(({ isAmount }) => isAmount) : about;
  const [best] = highest(
    fitting,
    1,
    ({ uses, stems, isFault }) => uses * 3 ** (Math.min(2, stems.length) - 1) * (isFault ? 6 : 1),
  );
  if (!best) return null;
  const name = best.isFault ? faultName(best.text, sentences) : `Trouble with ${best.text}`;
  return { name, subject: subject.text, share: subject.uses / sentences.length };
}

/** "Not" before a verb needs its auxiliary back: "Does not ring", but "Not waterproof". */
function faultName(phrase: string, sentences: readonly Titled[]): string {
  const [first, next] = phrase.split(' ');
  const isVerb = sentences.some(({ text }) => text.toLowerCase().match(NEGATED_VERB)?.[1] === next);
  return first === 'not' && isVerb ? `Does ${phrase}` : phrase[0].toUpperCase() + phrase.slice(1);
}

const stemsOfTitle = (title: string): IntIndex => wordSets(corpusOfTexts([title])).index;

/** Whether most sentences that have the word past their start give it a capital. */
function isProperNoun(word: string, sentences: readonly Titled[]): boolean {
  const initials = sentences.flatMap(({ text }) => {
    const at = text.toLowerCase().indexOf(` ${word}`);
    return at < 0 || text === text.toUpperCase() ? [] : text[at + 1];
  });
  return 2 * initials.filter((letter) => letter !== word[0]).length > initials.length;
}

/** Runs of words that end in a telling one, and hold no feeling ("disappointed") and no filler ("no longer"). */
function phrasesOf(corpus: Corpus, longest: number): Phrase[] {
  const { lexicon, tokens, starts } = corpus;
  const [classes, stems] = [lexicon.column(classOf), lexicon.column(stemHash)];
  const phrases: Phrase[] = [];
  for (let sentence = 0; sentence < corpus.size; sentence++) {
    for (let from = starts[sentence]; from < starts[sentence + 1]; from++) {
      const run: number[] = [];
      for (let at = from; at < Math.min(from + longest, starts[sentence + 1]); at++) {
        const wordClass = classes[tokens[at]];
        const isLink = at > from && LINKS.has(lexicon.words[tokens[at]]);
        const isOpener = at === from && FAULT_CLASSES.includes(wordClass);
        if (!(wordClass >= Weak || isLink || isOpener || (at > from && wordClass === Particle))) break;
        run.push(tokens[at]);
        const telling = run.filter((token) => classes[token] >= Plain).map((token) => stems[token]);
        if (telling.length === 0 || isLink) continue;
        const text = spellingAt(corpus, from, run.length);
        phrases.push({
          sentence,
          key: run.map((token) => stems[token]).join(),
          text,
          isAmount: AMOUNTS.test(text),
          stems: telling,
          isFault: run.some((token) => FAULT_CLASSES.includes(classes[token])),
        });
      }
    }
  }
  return phrases;
}

export const foundThemeId = ({ subject }: Naming): string => FOUND_PREFIX + digestOf(stemHash(subject)).slice(0, 8);
