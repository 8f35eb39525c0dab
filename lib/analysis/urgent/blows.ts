import { BODY } from './alarm-words';
import type { Alarm } from './screen';

const PEOPLE = 'son|daughter|child|children|baby|toddler|infant|grand\\w+|kid|nephew|niece|boy|girl|old|wife|husband';
const PARTS = BODY.split(/\s+/)
  .map((word) => word.replace('*', '\\w*').replace('_', '[ -]'))
  .filter((word) => !new RegExp(`^(?:${PEOPLE})s?$`).test(word))
  .join('|');
/** Any word that does not begin another clause. */
const WORD = "(?!(?:after|before|when|while|and|but|so|as|for) )[\\w'’-]+ ";
const ONTO = '(?:(?:on|onto|into|against|across|through|around|open|up|off|down|over|at|of|one|two|both|part) ){0,3}';

/** "Cut two of my child's fingers", "hit him", "landed on the baby". */
const OBJECT = new RegExp(
  `^ ${ONTO}(?:(?:him|me|\\w+self)\\b|her(?: (?:in|on|and|with|when)\\b|\\W*$)|(?:my|our|his|her|their|your) (?:${WORD}){0,3}?(?:${PARTS})\\b|(?:my|our|his|her|their|your|the|an?) (?:${WORD}){0,3}?(?:${PEOPLE})s?\\b(?!['’]s))`,
  'i',
);
/** "A cut on his chin", "stuck a bead in her ear". */
const PLACE = new RegExp(
  `^ (?:${WORD}){0,4}?(?:on|in|into|under|to|around|across|near) (?:my|our|his|her|their|the \\w+['’]s) (?:${WORD}){0,3}?(?:${PARTS})\\b`,
  'i',
);
/** "Her finger got badly pinched", "my son was hit". */
const SUBJECT = new RegExp(
  `\\b(?:(?:${PARTS}) (?:(?:got|gets?|getting|was|were|is|became|been|being|has|had|\\w+ly) ){0,3}|(?:${PEOPLE}|he|she) (?:got|was|has been) (?:\\w+ly )?)$`,
  'i',
);
const PARTICIPLE = /ed$|^(?:cut|hit|hurt|stuck|struck|caught|stung|painful)$/i;
/** "The boy fell". */
const FALLER = new RegExp(`\\b(?:${PEOPLE}|he|she|him|her)s? (?:(?:then|to|has|had|almost|nearly) )?$`, 'i');
const FALL = /^(?:f[ae]ll|flipped|tipped|landed|thrown|flew)/i;
/** What a thing does under somebody. */
const COLLAPSE = /^(?:collapsed|tipped|flipped)/i;
/** What a bad fit does. */
const DISCOMFORT =
  /^(?:sore|hits|hitting|bumps|f[ae]ll\w* (?:off|out of) (?:my|his|her) (?:ear|head|face|neck|finger|wrist|mouth)s?|hurts? (?:my|your) (?:ears?|teeth|feet)|hit (?:my|the) (?:tongue|palate))\b/i;
const SUPPOSED = /\b(?:could|might|may|were to|going to|if (?:\w+ ){1,2}to) (?:\w+ly )?$/i;

/** Whether a blow strikes a person. Things also fall, crack and get stuck beside a child, or in a hand. */
export function strikesSomebody(text: string, { start, end }: Alarm): boolean {
  const [before, word, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
  if (DISCOMFORT.test(text.slice(start)) || SUPPOSED.test(before)) return false;
  if (COLLAPSE.test(word) || OBJECT.test(after)) return true;
  if (FALL.test(word)) return FALLER.test(before);
  return (PARTICIPLE.test(word) && SUBJECT.test(before)) || PLACE.test(after);
}
