import type { TeamStore } from '../workspace/team-store';
import type { Notice } from './notices';

/** What one run has to tell. Each channel keeps its own place among the mailings. */
export interface Mailing {
  run_id: string;
  /** ISO time. */
  at: string;
  notices: Notice[];
}

const OUTBOX = 'outbox';
/** An alert that could not be delivered for so long is no news any more. */
const KEPT_DAYS = 14;

const isStale = ({ at }: Mailing): boolean => Date.now() - Date.parse(at) > KEPT_DAYS * 86_400_000;

/** Once for each run, however often it is called. */
export async function queueMailing(team: TeamStore, mailing: Mailing): Promise<void> {
  await team.write([{ shelf: OUTBOX, key: mailing.run_id, over: 0, value: mailing }]);
  for (const { key, version, value } of await team.list<Mailing>(OUTBOX)) {
    if (isStale(value)) await team.write([{ shelf: OUTBOX, key, over: version, value: null }]);
  }
}

/** Oldest first. */
export async function readMailings(team: TeamStore): Promise<Mailing[]> {
  return (await team.list<Mailing>(OUTBOX)).flatMap(({ value }) => (isStale(value) ? [] : value));
}

/** After reviews have been forgotten. Which of them a mailing quotes is not kept, so every quote goes. */
export async function withoutQuotes(team: TeamStore): Promise<void> {
  for (const { key, version, value } of await team.list<Mailing>(OUTBOX)) {
    const notices = value.notices.map((it) => ({ ...it, cases: it.cases.map((one) => ({ ...one, quote: null })) }));
    await team.write([{ shelf: OUTBOX, key, over: version, value: { ...value, notices } }]);
  }
}
