import { quoteOf } from '../detectors/quotes';
import { BAD_STARS } from '../detectors/rating-decline/matter';
import { certaintyOf, type Heard, sentenceShowing } from '../detectors/signs';
import { compareText } from '../support/numbers';
import { type Case, type Rate, shareOf } from './case';
import { MOST_REVIEWS } from './describe';

/** A review of a case's product that a run has brought. */
export interface Sighting {
  run_id: string;
  date: string | null;
  /** The review, where it shows the case's problem. */
  heard: Heard | null;
  isUrgent: boolean;
  isBad: boolean;
}

/** A problem has stopped where only this part of it is left, at these odds. */
export const STOPPED = { part: 0.25, logOdds: Math.log(100) };

/** One stray complaint, or one that the model has misread, does not bring a problem back. */
export const MIN_RETURNS = 3;

export const showingIn = (sightings: readonly Sighting[]): Rate => ({
  reviews: sightings.length,
  showing: sightings.filter(({ heard }) => heard).length,
});
export const badIn = (sightings: readonly Sighting[]): Rate => ({
  reviews: sightings.length,
  showing: sightings.filter(({ isBad }) => isBad).length,
});

export function sightingOf({ products }: Case, product_id: string, heard: Heard, run_id: string): Sighting {
  const signs = products.find((it) => it.product_id === product_id)?.signs ?? [];
  const isUrgent = signs.some((sign) => 'urgent' in sign && sign.urgent === heard.urgent?.class);
  const isBad = (heard.star_rating ?? Infinity) <= BAD_STARS;
  return { run_id, date: heard.review_date, heard: certaintyOf(signs, heard) > 0 ? heard : null, isUrgent, isBad };
}

/** A case with the new reviews counted. Its newest quote comes first, since that is what an alert is about. */
export function withArrivals(subject: Case, former: Case | undefined, sightings: readonly Sighting[]): Case {
  const inOrder = sightings.toSorted((a, b) => compareText(a.date ?? '~', b.date ?? '~'));
  const shown = inOrder.flatMap(({ heard }) => heard ?? []).reverse();
  const calm = former ? calmAfter(former, inOrder) : 0;
  if (shown.length === 0) return { ...subject, calm };
  const lead = inOrder.findLast(({ isUrgent }) => isUrgent)?.heard ?? shown[0];
  const signs = subject.products.flatMap((product) => product.signs);
  const marked = sentenceShowing(signs, lead)?.replace(/\s+/g, ' ');
  const quotes = [
    { ...quoteOf(lead, marked), marked },
    ...subject.quotes.filter((it) => it.review_id !== lead.review_id),
  ];
  const counted = { ...subject, calm, new_reviews: shown.length, quotes: quotes.slice(0, subject.quotes.length || 1) };
  if (subject.is_reported) return counted;
  // No finding lists them.
  const ids = [...new Set([...shown.map(({ review_id }) => review_id), ...subject.review_ids])];
  return {
    ...counted,
    reviews: subject.reviews + ids.length - subject.review_ids.length,
    review_ids: ids.slice(0, MOST_REVIEWS),
    last_seen: [subject.last_seen ?? '', shown.find((it) => it.review_date)?.review_date ?? ''].sort()[1] || null,
  };
}

/** Page's cumulative sum: each review without the problem adds to the evidence that it has stopped, and each with it takes away. */
function calmAfter(former: Case, sightings: Sighting[]): number {
  const { rate, usual_rate, last_seen, calm, bad_reviews } = former;
  if (former.is_harmful || former.owner === 'catalog') return calm;
  const recent = sightings.filter(({ date }) => date === null || date >= (last_seen ?? ''));
  const going = Math.min(0.95, shareOf(rate));
  if (going <= usual_rate) {
    // Nothing is left of it to weigh new reviews against.
    const fresh = showingIn(recent);
    return fresh.showing >= MIN_RETURNS && shareOf(fresh) > 2 * usual_rate ? 0 : calm;
  }
  const stopped = usual_rate + STOPPED.part * (going - usual_rate);
  // While the stars stay down, the evidence waits just under the mark.
  const isStillBad = bad_reviews !== null && shareOf(badIn(sightings)) >= (bad_reviews.latest + bad_reviews.usual) / 2;
  const most = STOPPED.logOdds + (isStillBad && calm < STOPPED.logOdds ? -1 : 1);
  return recent
    .map(({ heard }) => Math.log(heard ? stopped / going : (1 - stopped) / (1 - going)))
    .reduce((total, step) => Math.min(most, Math.max(0, total + step)), calm);
}
