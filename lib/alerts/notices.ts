import type { Case, Priority } from '../cases/case';
import { ACTIVE_STATUSES, type Decision, UNDECIDED, type Watch } from '../cases/decision';
import { describeReturn } from '../cases/moves';
import type { Owner } from '../detectors/matter';
import { count, plural, shortened } from '../support/wording';
import { safeText } from './safe-text';

export interface NoticedCase {
  id: string;
  title: string;
  priority: Priority;
  owner: Owner;
  assignee: string | null;
  reviews: number;
  /** What has happened to it, or why it matters. */
  why: string;
  quote: string | null;
}

/** One message, before any service's format. Its texts have been through `safeText`. */
export interface Notice {
  /** The same each time that it is sent. */
  key: string;
  type: 'case.urgent' | 'case.regressed' | 'digest' | 'summary' | 'test';
  headline: string;
  cases: NoticedCase[];
  /** Cases that are not listed. */
  more: number;
}

/** Sent one by one after a run, and listed in one message. More would be a flood. */
const MOST = { atOnce: 10, listed: 10 };
const LENGTH = { title: 150, why: 300, quote: 240, name: 60 };

interface News {
  run_id: string;
  /** Most pressing first. */
  cases: readonly Case[];
  decisions: ReadonlyMap<string, Decision>;
  /** Null on a first run. */
  previous: { run_id: string; cases: ReadonlyMap<string, Case> } | null;
}

/** What the team is to be told of a run: urgent and regressed cases one by one, and the other news in a digest. */
export function noticesOf({ run_id, cases, decisions, previous }: News): Notice[] {
  const decisionOf = ({ id }: Case): Decision => decisions.get(id) ?? UNDECIDED;
  const active = cases.filter(
    (it) => ACTIVE_STATUSES.includes(decisionOf(it).status) && (it.is_reported || decisionOf(it).is_touched),
  );
  const listing = (type: Notice['type'], headline: string, listed: Case[], why: (subject: Case) => string): Notice => ({
    key: `${type}-${run_id}`,
    type,
    headline,
    cases: listed.slice(0, MOST.listed).map((it) => noticed(it, decisionOf(it), why(it))),
    more: Math.max(0, listed.length - MOST.listed),
  });
  if (previous === null) {
    const urgent = active.filter(({ priority }) => priority === 'urgent').length;
    const headline = `First run: ${plural(active.length, 'case')}, ${count(urgent)} urgent`;
    return [listing('summary', headline, active, (it) => plural(it.reviews, 'review'))];
  }

  const hasRegressed = (it: Case): boolean =>
    decisionOf(it).status === 'regressed' && (decisionOf(it).moved_by ?? '') > previous.run_id;
  const hasTurnedUrgent = (it: Case): boolean =>
    it.priority === 'urgent' && previous.cases.get(it.id)?.priority !== 'urgent';
  const isPressing = (it: Case): boolean => hasRegressed(it) || hasTurnedUrgent(it);
  const atOnce = active.filter(isPressing).slice(0, MOST.atOnce);
  const rest = active.filter(
    (it) => !atOnce.includes(it) && (isPressing(it) || (it.priority !== 'low' && (it.is_new || it.new_reviews > 0))),
  );
  const newsOf = (it: Case): string => {
    if (hasRegressed(it)) return 'Regressed';
    if (hasTurnedUrgent(it) && !it.is_new) return 'Now urgent';
    return it.is_new ? `New, in ${plural(it.reviews, 'review')}` : plural(it.new_reviews, 'more review');
  };
  return [
    ...atOnce.map((it) => (hasRegressed(it) ? regressedNotice(it, decisionOf(it)) : urgentNotice(it, decisionOf(it)))),
    ...(rest.length > 0 ? [listing('digest', `News in ${plural(rest.length, 'case')}`, rest, newsOf)] : []),
  ];
}

function urgentNotice(subject: Case, decision: Decision): Notice {
  return {
    key: `urgent-${subject.id}-${subject.reviews}`,
    type: 'case.urgent',
    headline: 'Urgent case',
    cases: [noticed(subject, decision, subject.findings[0].reason)],
    more: 0,
  };
}

function regressedNotice(subject: Case, decision: Decision): Notice {
  return {
    key: `regressed-${subject.id}-${decision.moved_by}`,
    type: 'case.regressed',
    headline: 'Regressed case',
    cases: [noticed(subject, decision, describeReturn(decision.watch as Watch))],
    more: 0,
  };
}

function noticed(
  { id, title, priority, owner, reviews, quotes }: Case,
  { assignee }: Decision,
  why: string,
): NoticedCase {
  const brief = (text: string, length: number): string => shortened(safeText(text), length);
  const quote = quotes[0]?.marked ?? quotes[0]?.text;
  return {
    id,
    title: brief(title, LENGTH.title),
    priority,
    owner,
    assignee: assignee && brief(assignee.replace(/@.*/, '') || assignee, LENGTH.name),
    reviews,
    why: brief(why, LENGTH.why),
    quote: quote ? brief(quote, LENGTH.quote) : null,
  };
}
