import { logistic, sumBy } from '../../support/numbers';
import type { Encoder } from '../encoder/encoder';
import type { UrgentClass } from './classes';
import { isMediaCategory, oddsOfReview, oddsOfSentence, type ScreenedReview } from './context';
import { hasAlarm, type Suspect, suspectsIn } from './screen';
import { type UrgentModel, verdictOn } from './urgent-model';

export interface UrgentReport {
  class: UrgentClass;
  /** It ranks reports, and is not calibrated on real reviews. */
  probability: number;
  /** The sentence that says it. */
  text: string;
}

const THRESHOLD = 0.5;
/** The most log odds that a review's other sentences add. An accident is seldom told in one. */
const SUPPORT_ODDS = 1;
/** Bounds what one very long review can cost. */
const MAX_SENTENCES = 6;
/** All that can be urgent about a story or a program. */
const PIRACY = /counterfeit|bootleg|pirated|not genuine/i;

/** The sentences that the encoder has to read. */
export function sentencesToRead(review: ScreenedReview): Suspect[] {
  const isMedia = isMediaCategory(review.product_category);
  if (isMedia && !PIRACY.test(review.review_body ?? '') && !PIRACY.test(review.review_headline ?? '')) return [];
  return suspectsIn(review)
    .filter(({ text }) => !isMedia || PIRACY.test(text))
    .sort((a, b) => Number(hasAlarm(b, 'strong')) - Number(hasAlarm(a, 'strong')))
    .slice(0, MAX_SENTENCES);
}

/** The likeliest report of harm or of a fake in a review, if it has one. */
export async function urgentReportIn(
  review: ScreenedReview,
  model: UrgentModel,
  encoder: Encoder,
): Promise<UrgentReport | null> {
  const suspects = sentencesToRead(review);
  if (suspects.length === 0) return null;
  const vectors = await encoder.encode(suspects.map(({ text }) => text));
  const verdicts = suspects
    .map((suspect, i) => {
      const { class: name, odds } = verdictOn(suspect, vectors[i], model);
      return { suspect, name, odds: odds + oddsOfSentence(suspect, name, review) };
    })
    .sort((a, b) => b.odds - a.odds);
  const [best, ...others] = verdicts;
  const support = sumBy(others, ({ odds }) => logistic(odds));
  const probability = logistic(best.odds + SUPPORT_ODDS * Math.min(1, support) + oddsOfReview(review, best.suspect));
  if (probability < THRESHOLD) return null;
  // "Dangerous!" does not say of what class.
  const telling = verdicts.find(({ suspect, odds }) => odds > 0 && !isMereWarning(suspect)) ?? best;
  return { class: telling.name, probability, text: telling.suspect.text };
}

function isMereWarning({ alarms }: Suspect): boolean {
  return alarms.every(({ tag }) => tag.kind === 'warning');
}
