import { URGENT_CLASSES, type UrgentClass, type UrgentExample } from '../classes';
import { ACCIDENTS, NO_ACCIDENTS } from './accidents';
import { FIRE, SHOCK } from './fire-and-shock';
import { HARMLESS_WORDS } from './harmless-words';
import { CONTAMINATION, COUNTERFEIT, ILLNESS } from './illness-and-goods';
import { CHOKING, INJURY } from './injury-and-choking';
import { HARMLESS_IN_MANY_TRADES, REPORTS_IN_MANY_TRADES } from './many-trades';
import { MERE_FAULTS } from './mere-faults';
import { NO_HARM_DONE } from './no-harm-done';
import { HARMLESS_IN_OTHER_LANGUAGES, REPORTS_IN_OTHER_LANGUAGES } from './other-languages';

const REPORTS: Record<UrgentClass, string[]> = {
  fire: FIRE,
  shock: SHOCK,
  injury: [...INJURY, ...ACCIDENTS],
  choking: CHOKING,
  illness: ILLNESS,
  contamination: CONTAMINATION,
  counterfeit: COUNTERFEIT,
};

/** Written and labelled by a language model. None is taken from a real review. */
export const BUILT_IN_EXAMPLES: readonly UrgentExample[] = [
  ...URGENT_CLASSES.flatMap((name) =>
    [...REPORTS[name], ...REPORTS_IN_MANY_TRADES[name], ...REPORTS_IN_OTHER_LANGUAGES[name]].map((text) => ({
      text,
      class: name,
    })),
  ),
  ...[
    ...HARMLESS_WORDS,
    ...MERE_FAULTS,
    ...NO_HARM_DONE,
    ...NO_ACCIDENTS,
    ...HARMLESS_IN_MANY_TRADES,
    ...HARMLESS_IN_OTHER_LANGUAGES,
  ].map((text) => ({
    text,
    class: null,
  })),
];
