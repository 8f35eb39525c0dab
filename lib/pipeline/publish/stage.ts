import { renderReport } from '../../web/render';
import { findDocument, readDocument, writeDocument } from '../../workspace/documents';
import type { ObjectStore } from '../../workspace/ports';
import { readProductDigests } from '../../workspace/product-table';
import type { ProfileRow } from '../../workspace/profile-table';
import { CURRENT_KEY, type Current, runKeys } from '../../workspace/run';
import { changesSince } from '../../workspace/stored-findings';
import type { Summary, TrainedModels } from '../../workspace/summary';
import { readTable } from '../../workspace/tables/stored-tables';
import { readVineBias } from '../aggregate/vine';
import { rowCountsOf } from '../prepare';
import type { Run } from '../run';
import type { SingleStage, Timings } from '../stage';
import { gatherExplanations } from './explanations';
import { writeFindings } from './files';
import { controlDiscoveries, findingsOf } from './findings';
import { reportedNeighbours } from './neighbours';
import { fileNotes, sentimentNote, skippedAnalyses, whyNoVine } from './notes';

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
  const discoveries = await controlDiscoveries(store, run);
  const found = findingsOf(store, run, discoveries, profile, totals.last_date ?? '');
  const { counts, ids, top, products } = await writeFindings(store, run.run_id, found);
  const { explanations, contradicting_reviews } = await gatherExplanations(store, run, models.summaries);
  const vine = await readVineBias(store, run.run_id);
  const noVine = whyNoVine(run, profile, vine);
  const previous = await previousRunId(store, run);
  const changes = previous === null ? null : await changesSince(store, previous, ids);

  const summary: Summary = {
    run_id: run.run_id,
    started_at: run.started_at,
    synthetic: run.synthetic,
    rows: await rowCountsOf(store, run),
    products: totals.products,
    period: totals.first_date && totals.last_date ? { from: totals.first_date, until: totals.last_date } : null,
    ...fileNotes(store, run),
    findings: counts,
    changes: changes && {
      previous_run_id: changes.previous_run_id,
      new: changes.new_ids.length,
      gone: changes.gone_count,
    },
    false_discovery_rate: run.settings.falseDiscoveryRate,
    skipped: skippedAnalyses(profile, models, discoveries.tested, noVine),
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
  const largest = await readProductDigests(store, run, explanations.largest_products);
  const neighbours = await reportedNeighbours(store, run, top, largest);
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
  await writeDocument(store, keys.summary, summary);
  await writeDocument(store, CURRENT_KEY, { run_id: run.run_id } satisfies Current);
}

/** The run to compare with. Real reviews are not compared with the demo's, and a repeated publish keeps its choice. */
async function previousRunId(store: ObjectStore, run: Run): Promise<string | null> {
  const current = await findDocument<Current>(store, CURRENT_KEY);
  const summary = current && (await findDocument<Summary>(store, runKeys(current.run_id).summary));
  if (summary?.run_id === run.run_id) return summary.changes?.previous_run_id ?? null;
  return summary?.synthetic === run.synthetic ? summary.run_id : null;
}
