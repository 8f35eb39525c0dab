import { noticesOf } from '../../alerts/notices';
import { queueMailing, withoutQuotes } from '../../alerts/outbox';
import { withoutReviews } from '../../analysis/products/quoted';
import { type Sighting, withArrivals } from '../../cases/arrivals';
import type { Case } from '../../cases/case';
import { type Decision, UNDECIDED } from '../../cases/decision';
import { gatherCases } from '../../cases/gather';
import { afterArrivals } from '../../cases/moves';
import { withCases } from '../../web/render';
import {
  CASES,
  type Edition,
  forEachCase,
  readEdition,
  removeOldEditions,
  writeEdition,
} from '../../workspace/case-store';
import { changeDecision, readDecisions } from '../../workspace/decision-store';
import { readDocument } from '../../workspace/documents';
import type { ObjectStore } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import { RunTables } from '../../workspace/run-tables';
import type { Summary } from '../../workspace/summary';
import { idsIn, partsOf } from '../../workspace/tables/stored-tables';
import type { TeamStore } from '../../workspace/team-store';
import { readThemeBook } from '../../workspace/theme-store';
import type { Run } from '../run';
import type { SingleStage } from '../stage';
import { readClues, readSightings } from './inputs';

export const casesStage: SingleStage<void> = {
  name: 'cases',
  on: 'lambda',
  writes: ['runs/', CASES],
  removes: [CASES],
  usesTeam: true,
  run: ({ store, run, team }) => updateCases(store, team, run),
};

/** Who the history names for what reviews have brought about. */
const BY_REVIEWS = 'reviewops';

/** The list is written last, so an attempt that is cut short is made again from the same list, and repeats nothing. */
async function updateCases(store: ObjectStore, team: TeamStore, run: Run): Promise<void> {
  const { run_id, started_at, synthetic } = run;
  const keys = runKeys(run_id);
  const edition = await readEdition(store, synthetic);
  if (edition?.run_id === run_id) return removeOldEditions(store);
  const formers = edition && (await readCases(store, edition));
  const known = await readDecisions(team);
  const decided = formers?.filter(({ id }) => known.get(id)?.is_touched) ?? [];
  const gathered = gatherCases({
    clues: await readClues(store, run_id, new Set(decided.flatMap(({ product_ids }) => product_ids))),
    formers,
    decisions: known,
    merges: new Map((await readThemeBook(store, keys.themes)).merges),
    now: (await readDocument<Summary>(store, keys.summary)).period?.until ?? null,
    started_at,
  });

  const before = new Map(formers?.map((former) => [former.id, former]));
  const sightings = edition ? await readSightings(store, run, edition.run_id, gathered) : new Map<string, Sighting[]>();
  const counted = gathered.map((it) => withArrivals(it, before.get(it.id), sightings.get(it.id) ?? []));
  const cases = run.erases ? await withoutErased(store, run_id, counted) : counted;

  // Read again, since people have gone on working meanwhile.
  const decisions = await readDecisions(team);
  for (const subject of cases) {
    const arrived = { sightings: sightings.get(subject.id) ?? [], run_id };
    const decide = (decision: Decision) => afterArrivals(decision, subject, before.get(subject.id), arrived);
    const standing = decisions.get(subject.id) ?? UNDECIDED;
    if (decide(standing).decision === standing) continue;
    decisions.set(subject.id, (await changeDecision(team, subject.id, BY_REVIEWS, decide)).after);
  }

  if (run.erases) await withoutQuotes(team);
  if (!synthetic) {
    const notices = noticesOf({
      run_id,
      cases,
      decisions,
      previous: edition && { run_id: edition.run_id, cases: before },
    });
    await queueMailing(team, { run_id, at: new Date().toISOString(), notices });
  }
  const page = await store.read(keys.report);
  if (page) await store.write(keys.report, withCases(page.toString(), cases, decisions));
  await writeEdition(store, run, cases);
}

async function readCases(store: ObjectStore, edition: Edition): Promise<Case[]> {
  const cases: Case[] = [];
  await forEachCase(store, edition, (subject) => cases.push(subject));
  return cases;
}

/** A case that no finding backs still names reviews of earlier runs. */
async function withoutErased(store: ObjectStore, runId: string, cases: Case[]): Promise<Case[]> {
  const named = cases.filter(({ is_reported }) => !is_reported).flatMap(({ review_ids }) => review_ids);
  if (named.length === 0) return cases;
  const reviews = await partsOf(store, (await RunTables.open(store, runId)).of('review_id_table'));
  const present = await idsIn(store, reviews, named);
  return cases.map((subject) => {
    if (subject.is_reported) return subject;
    const review_ids = subject.review_ids.filter((id) => present.has(id));
    const reviews = subject.reviews - subject.review_ids.length + review_ids.length;
    return { ...withoutReviews(subject, (id) => !present.has(id)), review_ids, reviews };
  });
}
