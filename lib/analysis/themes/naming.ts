import { commonest, groupBy, highest } from '../../support/collections';
import type { Corpus } from '../text/corpus';
import { stemHash } from '../text/lexicon';
import { spellingAt } from '../text/terms';
import { classOf, WordClass } from '../text/word-classes';
import { corpusOfTexts } from './clause-set';

export interface Naming {
  name: string;
  /** The word that most of the sentences are about. It outlasts a change of their wording. */
  subject: string;
}

interface Phrase {
  sentence: number;
  key: string;
  text: string;
  /** The stems of its telling words. */
  stems: number[];
  isFault: boolean;
}

const { Negation, Particle, Excess, Disapproval, Weak, Hard, Plain, Fault } = WordClass;
const LONGEST = 5;
const FAULT_CLASSES: number[] = [Negation, Excess, Disapproval, Hard, Fault];
/** Stop words that may stand inside a name. */
const LINKS = new Set('a the to of in on with for enough many much few any'.split(' '));
/** A phrase must be in two sentences, and in this share of those that have the subject. */
const PHRASE_SHARE = 0.08;

/** How many of some sentences use each stem. */
export function stemUses(texts: readonly string[]): (stem: number) => number {
  const phrases = phrasesOf(corpusOfTexts(texts), 1);
  const uses = groupBy(phrases, ({ stems }) => stems[0]);
  return (stem) => uses.get(stem)?.length ?? 0;
}

/** Names a complaint by what it is about and, where its sentences agree, by what is wrong. Null if they share no word. */
export function nameOf(texts: readonly string[], usesInAll: (stem: number) => number): Naming | null {
  const phrases = [...groupBy(phrasesOf(corpusOfTexts(texts), LONGEST), ({ key }) => key).values()]
    .map((uses) => ({ ...uses[0], text: commonest(uses.map(({ text }) => text)) as string, uses: new Set(uses.map((it) => it.sentence)).size }))
    .filter(({ uses }) => uses > 1);
  const words = phrases.filter(({ text, stems }) => stems.length === 1 && !text.includes(' '));
  const [subject] = highest(words, 1, ({ uses, stems }) => uses * Math.sqrt(uses / Math.max(uses, usesInAll(stems[0]))));
  if (!subject) return null;
  const about = phrases.filter(({ stems, uses }) => stems.includes(subject.stems[0]) && uses >= PHRASE_SHARE * subject.uses);
  const [best] = highest(about, 1, ({ uses, stems, isFault }) => uses * 3 ** (Math.min(2, stems.length) - 1) * (isFault ? 6 : 1));
  const name = best.isFault ? best.text[0].toUpperCase() + best.text.slice(1) : `Trouble with ${best.text}`;
  return { name, subject: subject.text };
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
        phrases.push({
          sentence,
          key: run.map((token) => stems[token]).join(),
          text: spellingAt(corpus, from, run.length),
          stems: telling,
          isFault: run.some((token) => FAULT_CLASSES.includes(classes[token])),
        });
      }
    }
  }
  return phrases;
}

export const foundThemeId = ({ subject }: Naming): string => `found-${digestOf(stemHash(subject)).slice(0, 8)}`;
