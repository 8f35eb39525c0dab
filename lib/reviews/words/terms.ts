import { detached } from '../../support/strings';
import { GLOSSARY, type Sense } from './glossary';

/** The senses of one word or phrase; none where it is not known. */
export type Term = readonly Sense[];

const LONGEST_PHRASE = 3;
const LONGEST_WORD = 40;
const LEAST_STEM = 3;
/** Scripts that put no space between words, or that join them freely. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;

/** Without case, accents, spaces or punctuation. The marks of Thai and Hindi are vowels, and stay. */
export function normalized(header: string): string {
  return header
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ı', 'i')
    .replace(/[^\p{L}\p{M}\p{N}]|[\u0300-\u036f]|\p{VS}/gu, '');
}

/** Without a remark in brackets: "Rating (1-5)". */
export function wordsOf(header: string): string[] {
  return header
    .slice(0, 200)
    .replace(/[(（].*[)）]/, '')
    .split(/[^\p{L}\p{M}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})/u)
    .map(normalized)
    .filter(Boolean);
}

const REMEMBERED_NAMES = 10_000;
const knownNames = new Map<string, Term[]>();

/** What a header, a field's name or a short value means. Every record of a file asks again, so the answers are kept. */
export function meaningOf(name: string): Term[] {
  let terms = knownNames.get(name);
  if (terms === undefined) {
    terms = termsOf(wordsOf(name));
    if (knownNames.size < REMEMBERED_NAMES && name.length < 100) knownNames.set(detached(name), terms);
  }
  return terms;
}

let senses: Map<string, Sense[]> | undefined;

/** A stem is looked up with its `*`. */
function sensesOf(word: string): Sense[] | undefined {
  if (senses === undefined) {
    senses = new Map();
    for (const [sense, entries] of Object.entries(GLOSSARY)) {
      for (const entry of entries.split(/\s+/)) {
        const key = normalized(entry) + (entry.endsWith('*') ? '*' : '');
        senses.set(key, [...(senses.get(key) ?? []), sense as Sense]);
      }
    }
  }
  return senses.get(word) ?? senses.get(`${word}*`);
}

/** What these words mean, in order. Numbers and joining words are left out. */
export function termsOf(words: string[]): Term[] {
  const terms: Term[] = [];
  for (let at = 0; at < words.length; ) {
    let length = Math.min(LONGEST_PHRASE, words.length - at);
    const phrase = (): string => words.slice(at, at + length).join('');
    while (length > 1 && !sensesOf(phrase())) length--;
    terms.push(...termsIn(phrase().replace(/\d+/g, '')));
    at += length;
  }
  // A "customer review" or a "product review" is a review, and neither a customer nor a product.
  const qualifiesReview = (term: Term, at: number): boolean =>
    hasSense([term], 'writer', 'product', 'place') && !term.includes('seller') && terms[at + 1]?.includes('review');
  return terms.filter((term, at) => !qualifiesReview(term, at) && !(term.length === 1 && term[0] === 'filler'));
}

export function hasSense(terms: Term[], ...wanted: Sense[]): boolean {
  return terms.some((term) => term.some((sense) => wanted.includes(sense)));
}

/** Whether the terms say one of `wanted`, and beside it nothing but `allowed`. */
export function saysOnly(terms: Term[], wanted: Sense[], allowed: Sense[] = []): boolean {
  return hasSense(terms, ...wanted) && terms.every((term) => hasSense([term], ...wanted, ...allowed, 'filler'));
}

function termsIn(word: string): Term[] {
  if (word === '') return [];
  if (word.length > LONGEST_WORD) return [[]];
  const whole = sensesOf(word);
  if (whole) return [whole];
  return UNSPACED.test(word) ? unspacedTerms(word) : (compoundTerms(word) ?? [inflected(word)]);
}

/** `itemid` or `Bewertungsdatum`; null unless every part is known. */
function compoundTerms(word: string, parts = LONGEST_PHRASE): Term[] | null {
  for (let length = word.length; length >= 2; length--) {
    const part = word.slice(0, length);
    const term = length > 2 || part === 'id' ? sensesOf(part) : undefined;
    if (term === undefined) continue;
    const rest = word.slice(length);
    if (rest === '') return [term];
    if (parts === 1) return null;
    const others = compoundTerms(rest, parts - 1) ?? (rest[0] === 's' ? compoundTerms(rest.slice(1), parts - 1) : null);
    if (others) return [term, ...others];
  }
  return null;
}

function inflected(word: string): Term {
  for (let length = word.length - 1; length >= Math.max(LEAST_STEM, word.length - 4); length--) {
    const term = sensesOf(`${word.slice(0, length)}*`);
    if (term) return term;
  }
  return [];
}

/** The longest known word at each place. What lies between two of them is one unknown term. */
function unspacedTerms(word: string): Term[] {
  const terms: Term[] = [];
  for (let at = 0; at < word.length; ) {
    let end = word.length;
    while (end > at && !sensesOf(word.slice(at, end))) end--;
    if (end > at) terms.push(sensesOf(word.slice(at, end)) as Term);
    else if (terms.at(-1)?.length !== 0) terms.push([]);
    at = Math.max(end, at + 1);
  }
  return terms;
}
