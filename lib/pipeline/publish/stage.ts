import { renderReport } from '../../web/render';
import { readDocument, writeDocument } from '../../workspace/documents';
import { readCategoryCounts } from '../../workspace/mention-table';
import type { ObjectStore } from '../../workspace/ports';
import { besidePeers, readLargestProducts } from '../../workspace/product-table';
import type { ProfileRow } from '../../workspace/profile-table';
import { CURRENT_KEY, type Current, runKeys } from '../../workspace/run';
import { readPlan } from '../../workspace/run-record';
import { RunTables } from '../../workspace/run-tables';
import type { Summary, TrainedModels } from '../../workspace/summary';
import { readTable } from '../../workspace/tables/stored-tables';
import { readVineBias } from '../aggregate/vine';
import { countsOf, storeRowCounts } from '../merge/counts';
import type { Run } from '../run';
import { lastRun } from '../run';
import type { SingleStage, Timings } from '../stage';
import { mainComplaints } from './category-remarks';
import { gatherExplanations } from './explanations';
import { writeFindings } from './files';
import { controlDiscoveries, findingsOf } from './findings';
import { reportedNeighbours } from './neighbours';
import { newsSince } from './news';
import {
  dropWarning,
  encoderWarning,
  fileNotes,
  sentimentNote,
  skippedAnalyses,
  trainingWarning,
  whyNoEncoder,
  whyNoVine,
} from './notes';

interface Totals {
  products: number;
  first_date: string | null;
  last_date: string | null;
}

export const publishStage: SingleStage<void> = {
  name: 'publish',
  on: 'lambda',
  writes: ['runs/', CURRENT_KEY],
  run: async ({ store, run, timings }) => publish(store, run, await timings()),
};

/** Writes a run's findings, summary and report, and only then makes it the current run. */
async function publish(store: ObjectStore, run: Run, timings: Timings): Promise<void> {
  const startedAt = performance.now();
  const keys = runKeys(run.run_id);
  const models = await readDocument<TrainedModels>(store, keys.models);
  const [totals] = await readTable<Totals>(store, [keys.table('totals')]);
  const profile = await readTable<ProfileRow>(store, [keys.table('profile')], {
    sql: 'FROM stored ORDER BY month, category',
  });
  const plan = await readPlan(store, run.run_id);
  const tables = new RunTables(run.run_id, plan.base);
  const discoveries = await controlDiscoveries(store, run, tables);
  const themeCounts = await readCategoryCounts(store, run.run_id);
  const found = findingsOf(store, tables, discoveries, profile, totals.last_date ?? '', themeCounts);
  const { counts, all, top, ...written } = await writeFindings(store, run.run_id, found);
  const products = written.products.map((digest) => besidePeers(digest, themeCounts));
  const largest = (await readLargestProducts(store, run.run_id)).map((digest) => besidePeers(digest, themeCounts));
  const { explanations, contradicting_reviews } = await gatherExplanations(
    store,
    run,
    models.summaries,
    largest,
    products,
  );
  const vine = await readVineBias(store, run.run_id);
  const noVine = whyNoVine(run, profile, vine);
  const previous = run.follows === null ? null : await readDocument<Summary>(store, runKeys(run.follows).summary);
  const news = previous && (await newsSince(store, run, previous, all, plan.retrained === null ? null : discoveries));
  const changes = news?.changes ?? null;
  const { rows, collection } = await countsOf(store, run);
  await storeRowCounts(store, run.run_id, rows);
  const notes = fileNotes(store, run);
  const { run_id, started_at, reviews } = plan.training;

  const summary: Summary = {
    run_id: run.run_id,
    started_at: run.started_at,
    synthetic: run.synthetic,
    rows,
    collection,
    training: { run_id, started_at, reviews, reason: plan.retrained },
    similar_products: { as_of: plan.base.started_at, reviews_since: plan.changed_since_base },
    products: totals.products,
    period: totals.first_date && totals.last_date ? { from: totals.first_date, until: totals.last_date } : null,
    ...notes,
    warnings: [
      ...dropWarning(store, run, collection, plan, previous),
      ...trainingWarning(plan),
      ...encoderWarning(plan),
      ...notes.warnings,
    ],
    findings: counts,
    changes: changes && {
      previous_run_id: changes.previous_run_id,
      new: changes.new_ids.length,
      gone: changes.gone_count,
      by_retraining: news?.by_retraining,
    },
    main_complaints: mainComplaints(explanations.categories),
    false_discovery_rate: run.settings.falseDiscoveryRate,
    skipped: skippedAnalyses(profile, models, discoveries.tested, { vine: noVine, encoder: whyNoEncoder(run, plan) }),
    models: models.summaries,
    sentiment: sentimentNote(profile, models, contradicting_reviews),
    vine: noVine ? null : vine,
    timings: { ...timings, publish: Math.round(performance.now() - startedAt) / 1000 },
    paths: {
      report: store.locate(keys.report),
      findings: store.locate(keys.findings),
      findings_csv: store.locate(keys.findingsCsv),
      explanations: store.locate(keys.explanations),
    },
  };
  const shownIds = new Set(top.map(({ id }) => id));
  const shownChanges = changes && { ...changes, new_ids: changes.new_ids.filter((id) => shownIds.has(id)) };
  const neighbours = await reportedNeighbours(store, run, tables, top, largest);
  const report = {
    summary,
    findings: top,
    products,
    largest,
    neighbours,
    profile,
    explanations,
    changes: shownChanges,
  };
  await store.write(keys.report, renderReport(report));
  await writeDocument(store, keys.explanations, explanations);
  if (changes) await writeDocument(store, keys.changes, changes);
  await writeDocument(store, keys.summary, summary);
  // The demo must not cost a workspace its real reviews.
  const real_run_id = run.synthetic ? (await lastRun(store))?.run_id : undefined;
  await writeDocument(store, CURRENT_KEY, { run_id: run.run_id, real_run_id } satisfies Current);
}
