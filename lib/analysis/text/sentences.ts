import type { ReviewText } from '../../reviews/review';
import { writtenHeadline } from './corpus';

/** About 50 tokens, which the encoder reads whole. */
const MAX_LENGTH = 200;
/** No part of a run-on is shorter than this. */
const MIN_PART = 40;

/** Stops with the quotes and brackets that they close. Those of Chinese, Japanese and Hindi need no space. */
const STOP = /[.!?…؟]+["'”’)\]]*|[。！？।]+[」』”）]*|\n/g;
const ABBREVIATION = /(?:^|[\s(])(?:mrs?|ms|dr|st|vs|approx|cu|e\.g|i\.e|z\.b|bzw|ca|u\.s|[a-z]\.[a-z])$/i;
/** These end a sentence only before a capital. */
const UNIT = /(?:^|[\s\d.])(?:oz|lbs?|ft|qt|mins?|hrs?|yrs?|mos?|etc|inc|co)$/i;
const LONGEST_ABBREVIATION = 7;
const CAPITAL = /\p{Lu}/u;
/** "broke.The", "twice.I", but not "Amazon.com", "3.5" or "ASP.NET". */
const JOINED = /^[\p{Ll}\d)]{2}\p{Lu}[\p{Ll} '’]/u;
const LETTER = /\p{L}/u;

/** Where to cut a run-on, the best kind of place first. A cut falls at the end of the match. */
const CLAUSE_ENDS = [
  /[;:] |[；：]|\.{2,}| [-–—]+ |, (?=(?:and|but|so|because|then|however) )/g,
  /, |[，、]| (?=(?:but|because|however|although) )/g,
  / (?=(?:and|so|then|when|which) )/g,
  /\s/g,
];

/** A review's sentences in order, each a substring of its headline or body. */
export function sentencesOf(review: ReviewText): string[] {
  const sentences: string[] = [];
  const body = review.review_body ?? '';
  const headline = writtenHeadline(review);
  if (headline !== null && !repeatsStart(headline, body)) addInParts(headline, sentences);
  let start = 0;
  STOP.lastIndex = 0;
  for (let stop = STOP.exec(body); stop; stop = STOP.exec(body)) {
    const end = stop.index + stop[0].length;
    if (!endsSentence(body, stop.index, end)) continue;
    addInParts(body.slice(start, end), sentences);
    start = end;
  }
  addInParts(body.slice(start), sentences);
  return sentences;
}

/** Shops fill an empty headline with the body's first words, and an ellipsis. */
function repeatsStart(headline: string, body: string): boolean {
  let end = headline.length;
  while (end > 0 && '.…! '.includes(headline[end - 1])) end--;
  const words = headline.slice(0, end).toLowerCase();
  if (words.startsWith('...')) return body.toLowerCase().includes(words.slice(3).trim());
  if (body.slice(0, end).toLowerCase() !== words) return false;
  return end < headline.length || !/[a-z]/i.test(body.charAt(end));
}

function endsSentence(text: string, at: number, end: number): boolean {
  const mark = text[at];
  if (mark !== '.' && mark !== '…') return text[end] !== ',';
  if (text[end] !== ' ' && text[end] !== '\n') {
    return JOINED.test(text.slice(Math.max(0, at - 2), at) + text.slice(end, end + 2));
  }
  const before = text.slice(Math.max(0, at - LONGEST_ABBREVIATION), at);
  const trailsOff = mark === '…' || text[at + 1] === '.';
  if (trailsOff || UNIT.test(before))
    return CAPITAL.test(
      text
        .slice(end + 1, end + 3)
        .trimStart()
        .charAt(0),
    );
  return !ABBREVIATION.test(before);
}

function addInParts(sentence: string, sentences: string[]): void {
  for (let rest = sentence.trim(); rest !== ''; ) {
    const cut = rest.length > MAX_LENGTH ? cutOf(rest) : rest.length;
    const part = rest.slice(0, cut).trimEnd();
    if (LETTER.test(part)) sentences.push(part);
    rest = rest.slice(cut).trimStart();
  }
}

function cutOf(runOn: string): number {
  const limit = Math.min(MAX_LENGTH, runOn.length - MIN_PART);
  const window = runOn.slice(MIN_PART, limit);
  for (const pattern of CLAUSE_ENDS) {
    const last = [...window.matchAll(pattern)].at(-1);
    if (last) return MIN_PART + last.index + last[0].length;
  }
  const splitsPair = (runOn.codePointAt(limit - 1) ?? 0) > 0xffff;
  return splitsPair ? limit - 1 : limit;
}
