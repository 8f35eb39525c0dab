import type { ReviewText } from '../../reviews/review';
import { sentencesOf } from '../text/sentences';
import { ALARM_WORDS, BLOWS, BODY, IDIOMS, WARNINGS } from './alarm-words';
import { URGENT_CLASSES, type UrgentClass } from './classes';
import { type Found, WordFinder } from './word-finder';

interface Sense {
  class: UrgentClass;
  kind: 'strong' | 'weak' | 'foreign' | 'warning' | 'blow' | 'body';
}

export type Alarm = Found<Sense>;

/** A sentence that may report something urgent. */
export interface Suspect {
  text: string;
  alarms: Alarm[];
}

/** The most characters between a blow and the part of the body, or the child, that it is taken to strike. */
const BLOW_REACH = 45;

/** Tables have legs and guitars have necks, so a blow needs a person too. */
const SOMEBODY =
  /\b(?:my|me|our|your|his|him|her|he|she|their|child|baby|kid|son|daughter|toddler|infant|children|boy|girl|old)s?\b/i;

let finder: WordFinder<Sense> | undefined;

function wordsIn(text: string): Alarm[] {
  finder ??= new WordFinder<Sense>([
    ...(['strong', 'weak', 'foreign'] as const).flatMap((kind) =>
      URGENT_CLASSES.map((name) => [ALARM_WORDS[name][kind], { class: name, kind }] as const),
    ),
    [WARNINGS, { class: 'injury', kind: 'warning' }],
    [BLOWS, { class: 'injury', kind: 'blow' }],
    [BODY, { class: 'injury', kind: 'body' }],
  ]);
  return finder.find(text);
}

function alarmsAmong(words: Alarm[]): Alarm[] {
  const bodies = words.filter(({ tag }) => tag.kind === 'body');
  const isNearBody = (blow: Alarm): boolean =>
    bodies.some((body) => Math.max(body.start - blow.end, blow.start - body.end) <= BLOW_REACH);
  return words.filter((word) => (word.tag.kind === 'blow' ? isNearBody(word) : word.tag.kind !== 'body'));
}

const mayAlarm = (text: string | null): boolean => !!text && alarmsAmong(wordsIn(text)).length > 0;

export function alarmsIn(sentence: string): Alarm[] {
  if (!mayAlarm(sentence)) return [];
  const alarms = alarmsAmong(wordsIn(sentence.replace(IDIOMS, (idiom) => '#'.repeat(idiom.length))));
  return SOMEBODY.test(sentence) ? alarms : alarms.filter(({ tag }) => tag.kind !== 'blow');
}

/** The sentences with an alarm word. Most reviews have none, and are not even split. */
export function suspectsIn(review: ReviewText): Suspect[] {
  if (!mayAlarm(review.review_body) && !mayAlarm(review.review_headline)) return [];
  return [...new Set(sentencesOf(review))]
    .map((text) => ({ text, alarms: alarmsIn(text) }))
    .filter(({ alarms }) => alarms.length > 0);
}

export function hasAlarm({ alarms }: Suspect, kind: Sense['kind']): boolean {
  return alarms.some(({ tag }) => tag.kind === kind);
}
