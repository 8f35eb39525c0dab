import type { Phrase } from '../department';

export type Mood = 'happy' | 'mixed' | 'unhappy';

/** What customers write about any product. */
export const GENERAL: Record<Mood, { headlines: Phrase[]; verdicts: Phrase[]; briefs: Phrase[] }> = {
  happy: {
    headlines: [
      '{great|excellent|wonderful|very good|terrific} {thing}',
      '{love|really like|so glad I found} this {thing}',
      '{better than I expected|just what I wanted|worth every penny|highly recommended|no regrets}',
    ],
    verdicts: [
      'I would {happily|definitely|gladly} {recommend it|buy it again}',
      '{very|really|so} {happy|pleased} with this {thing}',
      'it is {well worth the money|great value|better than I expected}',
      'I have already {ordered another as a gift|told my friends about it}',
      '{overall|all in all}, {a great|an excellent|a very good} {thing}',
    ],
    briefs: ['{love it|great|good|nice|perfect|excellent}', '{very happy|just what I wanted|great {thing}}'],
  },
  mixed: {
    headlines: [
      '{decent|average|passable} {thing}',
      '{good, not great|mixed feelings|okay for the price|some good, some bad}',
    ],
    verdicts: [
      'it is {okay|fine|acceptable} for the price',
      '{not bad, but not great either|I have mixed feelings about it}',
      'I {might|would probably} try a different {thing} next time',
    ],
    briefs: ['{ok|okay|so-so|not bad|it is fine}'],
  },
  unhappy: {
    headlines: [
      '{disappointing|poor|frustrating} {thing}',
      '{not worth it|save your money|very disappointed|expected much better|not for me}',
    ],
    verdicts: [
      'I {cannot|would not} recommend this {thing}',
      '{what a|a complete|frankly a} waste of money',
      'I {asked for a refund|am returning it|wish I had chosen something else}',
      '{very|really|deeply} disappointed{| with this {thing}}',
    ],
    briefs: ['{bad|poor|awful|not good|disappointing|waste of money}'],
  },
};

export const RESERVATIONS = ['my only complaint is that', 'one small thing:', 'I took off a star because'];

export const CONCESSIONS = ['to be fair,', 'admittedly,', 'on the plus side,'];

export const AUTOMATIC_HEADLINES = ['One Star', 'Two Stars', 'Three Stars', 'Four Stars', 'Five Stars'];
