import { URGENT_CLASSES } from './classes';
import { type Alarm, hasAlarm, type Suspect } from './screen';
import { isHarmless } from './senses';

/** A denial reaches a few words ahead, within its clause. */
const DENIAL =
  /(?:\b(?:no|not|never|neither|without|nor|none|nobody|cannot|zero|less|[a-z]+n['’]t|(?:do|does|did|wo|ca|has|have|is)nt|kein\w*|nicht|ohne|sin|ni|sans|aucune?|pas|non|nessun\w*|senza|não|sem|geen|niet)|(?:^| )(?:не|без|nie|bez))(?: (?!and |but |when |because |before |until |it )[^\s,;:.!?]+){0,4} $|[不没无防]\S{0,2}$/i;
const DENIAL_AFTER = /^[ -](?:free|proof|resistant|retardant)\b|^[^、。]{0,6}(?:ません|ない|なく|なし|防止)/i;
const PREVENTION =
  /\b(?:prevent\w*|protect\w*|avoid\w*|reduc\w+|keeps? (?:\w+ ){1,3}from|stops?|saved?|help(?:s|ed)?|sooth\w+|heal\w*|clear(?:s|ed)|cure[sd]?|reliev\w+|treat(?:s|ing)?|kills|(?:good|great|best|perfect) for|careful|gegen|contra|contre)\b/i;
const FEAR =
  /\b(?:if|might|may|would|will|could|should|possib\w+|potential\w*|risk|worr\w+|afraid|nervous|fear\w*|hope|concerned|in case|expect\w*|supposed|want\w*)\b/i;
const ANOTHER_PRODUCT =
  /\b(?:(?:my|our|the|his|her|an) (?:old|last|previous|former|prior|ancient)(?! (?:time|straw|week|night|month|year|use|few))|other (?:brands?|products?|ones)|(?:every|most|many|all) other|used to|unlike|elsewhere|to replace|replace[sd] (?:a|an|my|our)|replacement for)\b/i;
const ON_OTHERS = /^ (?:on|with|from) (?:(?:all|every|most|the) )*other/i;
const HEARSAY =
  /\b(?:reviews?|reviewers?|i (?:have )?(?:read|heard)|(?:some|other) people|people (?:say|said|complain))\b/i;
const STORY =
  /\b(?:novel|story|chapter|author|plot|characters?|hero\w*|movie|film|episode|scene|protagonist|narrator|villain|writer)\b/i;
const EVENT =
  /\b(?:started|began|caused|causing|gave|made|left|got|caught|found|came|suddenly|after|almost|nearly|resulting|noticed)\b/i;

/** "Cut my thumb", "hit him". */
const VICTIM =
  /^ (?:\w+ ){0,3}?(?:him|his|her|me|myself|my (?:\w+ )?(?:son|daughter|child|baby|kid|toddler|finger|thumb|hand|skin|face))/i;
const LIKENESS = /\b(?:(?:tastes?|tasted|looks?|feels?|sounds?|sounded|is) like|as if|reminds?|flavou?r|taste)\b/i;

const isDenied = (text: string, alarm: Alarm): boolean =>
  DENIAL.test(text.slice(0, alarm.start)) || DENIAL_AFTER.test(text.slice(alarm.end));

const before = ({ text, alarms }: Suspect): string => text.slice(0, alarms.at(-1)?.start ?? 0);

export const isOfAnotherProduct = (suspect: Suspect): boolean =>
  ANOTHER_PRODUCT.test(before(suspect)) || ON_OTHERS.test(suspect.text.slice(suspect.alarms.at(-1)?.end));

export const tellsOfEvent = ({ text }: Suspect): boolean => EVENT.test(text);

type Sign = (suspect: Suspect) => boolean;

const HINTS: Sign[] = [
  () => true,
  ...URGENT_CLASSES.map((name) => (suspect: Suspect) => suspect.alarms.some(({ tag }) => tag.class === name)),
  (suspect) => hasAlarm(suspect, 'strong'),
  (suspect) => hasAlarm(suspect, 'foreign'),
  ({ alarms }) => alarms.length > 1,
  ({ text, alarms }) => alarms.some(({ end }) => VICTIM.test(text.slice(end))),
  tellsOfEvent,
  (suspect) => LIKENESS.test(before(suspect)),
  (suspect) => PREVENTION.test(before(suspect)),
  (suspect) => FEAR.test(before(suspect)),
  ({ text }) => HEARSAY.test(text),
];

/** These turn a sentence's sense around, and hardly move its vector: "never gave me a rash". */
const REVERSALS: Sign[] = [
  ({ text, alarms }) => alarms.length > 0 && isDenied(text, alarms[0]),
  isOfAnotherProduct,
  ({ text, alarms }) => alarms.every((alarm) => isHarmless(text, alarm)),
  ({ text }) => STORY.test(text),
];

/** Sizes beside a vector of length 1. A larger feature is held back less in the fit. */
const HINT_SIZE = 0.4;
const REVERSAL_SIZE = 1;

/** What a sentence's wording shows, as features. The first is a constant. */
export function signsOf(suspect: Suspect): number[] {
  return [
    ...HINTS.map((shows) => (shows(suspect) ? HINT_SIZE : 0)),
    ...REVERSALS.map((shows) => (shows(suspect) ? REVERSAL_SIZE : 0)),
  ];
}

/** So much of a word stands for all its forms. */
const STEM_LENGTH = 4;

/** Each alarm word; its stem; and the stem with the word on either side of it. */
export function termsOf({ text, alarms }: Suspect): string[] {
  const terms = alarms.flatMap(({ start, end }) => {
    const word = text.slice(start, end);
    const stem = word.slice(0, STEM_LENGTH);
    const left = /([\p{L}']*)[ -]?$/u.exec(text.slice(0, start))?.[1];
    const right = /^[ -]?([\p{L}']*)/u.exec(text.slice(end))?.[1];
    return [`=${word}`, `${stem}*`, `${left}<${stem}`, `${stem}>${right}`];
  });
  return [...new Set(terms.map((term) => term.toLowerCase()))];
}
