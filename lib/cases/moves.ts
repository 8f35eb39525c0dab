import { count, plural } from '../support/wording';
import { badIn, MIN_RETURNS, type Sighting, STOPPED, showingIn } from './arrivals';
import { type Case, type Rate, shareOf } from './case';
import type { Decision, Outcome, Watch } from './decision';

/** A snoozed problem is known to go on. It wakes the team where it is this many times as common. */
const WORSE = 1.5;

/** What new reviews do to a decision. Doing it again for the same run changes nothing. */
export function afterArrivals(
  decision: Decision,
  subject: Case,
  former: Case | undefined,
  { sightings, run_id }: { sightings: readonly Sighting[]; run_id: string },
): Outcome {
  const { watch: earlier, status } = decision;
  const counted = earlier
    ? sightings.filter((it) => it.run_id > earlier.run_id && (it.date ?? '~') >= earlier.since)
    : [];
  const watch = earlier && counted.length > 0 ? watched(earlier, counted, run_id) : null;
  const kept = watch ? { ...decision, watch } : decision;
  const move = (to: Decision['status'], note: string): Outcome =>
    decision.moved_by === run_id
      ? { decision: kept, note: null }
      : { decision: { ...kept, status: to, until: null, moved_by: run_id }, note };

  if (watch && (status === 'resolved' || status === 'snoozed') && isBack(status, former ?? subject, watch, counted)) {
    return move('regressed', describeReturn(watch));
  }
  if ((status === 'new' || status === 'open') && hasJustStopped(subject, former)) {
    return move('faded', 'Recent reviews show that it has stopped.');
  }
  if (status === 'faded' && (subject.calm === 0 || subject.is_harmful)) {
    return move(decision.assignee ? 'open' : 'new', 'Recent reviews show it again.');
  }
  return { decision: kept, note: null };
}

export function describeReturn({ after, bad, since }: Watch): string {
  const besides = bad > after.showing ? `, and ${count(bad)} of those give one or two stars` : '';
  return `It is in ${count(after.showing)} of the ${plural(after.reviews, 'review')} since ${since}${besides}.`;
}

function watched(watch: Watch, counted: Sighting[], run_id: string): Watch {
  const after = {
    reviews: watch.after.reviews + counted.length,
    showing: watch.after.showing + showingIn(counted).showing,
  };
  return { ...watch, after, bad: watch.bad + badIn(counted).showing, run_id };
}

function isBack(
  status: 'resolved' | 'snoozed',
  { usual_rate, bad_reviews }: Case,
  watch: Watch,
  counted: Sighting[],
): boolean {
  // The reviews of this run count by themselves too, or a long calm would hide a fresh outbreak.
  const reaches = (fresh: Rate, all: number, before: number, usual: number): boolean => {
    const least = status === 'snoozed' ? Math.min(0.9, WORSE * before) : (before + usual) / 2;
    const rates = [fresh, { reviews: watch.after.reviews, showing: all }];
    return fresh.showing > 0 && rates.some((rate) => rate.showing >= MIN_RETURNS && shareOf(rate) >= least);
  };
  return (
    counted.some(({ isUrgent }) => isUrgent) ||
    reaches(showingIn(counted), watch.after.showing, shareOf(watch.before), usual_rate) ||
    (bad_reviews !== null && reaches(badIn(counted), watch.bad, bad_reviews.latest, bad_reviews.usual))
  );
}

/** Only as the evidence passes the mark, so that a case which someone reopens stays open. */
function hasJustStopped({ calm, is_harmful }: Case, former: Case | undefined): boolean {
  return !is_harmful && calm >= STOPPED.logOdds && (former?.calm ?? 0) < STOPPED.logOdds;
}
