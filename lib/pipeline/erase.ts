import { quotedIds, withoutReviews } from '../analysis/products/quoted';
import type { RejectedRow } from '../reviews/rejected-row';
import { DATA_ELEMENTS, jsonOfReport, withReportData } from '../web/render';
import { COLLECTION, collectionKeys } from '../workspace/collection';
import { changeDocument, findDocument, readDocument, writeDocument } from '../workspace/documents';
import { forgottenDigest, readForgotten } from '../workspace/forgotten';
import { LABELS_KEY } from '../workspace/label-store';
import { modelKey, QUOTING_MODELS } from '../workspace/model-store';
import type { ObjectStore, StoredObject } from '../workspace/ports';
import { foldersIn } from '../workspace/prune';
import { runKeys, SEARCH } from '../workspace/run';
import { RunTables } from '../workspace/run-tables';
import { stagedPrefix } from '../workspace/staged-file';
import { placesOf, readFindingsAt } from '../workspace/stored-findings';
import type { TrainedModels } from '../workspace/summary';
import type { StoredTable } from '../workspace/tables/stored-tables';
import { idsIn, partsOf } from '../workspace/tables/stored-tables';
import { THEMES_KEY } from '../workspace/theme-store';
import { loadFilesPrefix } from './aggregate/graph';
import { FINDINGS_CSV_HEADER, findingCsvRow } from './publish/findings-csv';
import type { Run } from './run';
import type { SingleStage } from './stage';

/** About 50,000 findings. An older run with more loses its two files of them, which one Lambda could not rewrite. */
const MOST_REWRITTEN_BYTES = 2 ** 27;

/** Clears all that is stored beside the collection of the reviews that are in it no more. */
export const eraseStage: SingleStage<void> = {
  name: 'erase',
  on: 'lambda',
  writes: ['runs/', 'staged/', THEMES_KEY, LABELS_KEY],
  removes: ['runs/', 'staged/', 'models/', COLLECTION, SEARCH],
  isNeeded: async ({ run }) => run.erases,
  async run({ store, run }) {
    const keys = runKeys(run.run_id);
    const objects = await store.list('runs/');
    const stored = objects.map(({ key }) => key);
    const reviews = await partsOf(store, (await RunTables.open(store, run.run_id)).of('review_id_table'));
    const isOther = (id: string): boolean => id !== run.run_id && stored.includes(runKeys(id).run);
    for (const id of foldersIn(stored, 'runs/').filter(isOther)) await eraseFromRun(store, id, objects, reviews);
    await eraseFromStaged(store, run);
    const books = foldersIn(stored, 'runs/').map((id) => runKeys(id).themes);
    for (const key of [THEMES_KEY, LABELS_KEY, ...books]) await eraseFromDocument(store, key, reviews);
    await store.remove(SEARCH);
    const { summaries } = await readDocument<TrainedModels>(store, keys.models);
    for (const { key } of await store.list('models/')) {
      const task = QUOTING_MODELS.find((name) => key.startsWith(`models/${name}-`));
      if (task && key !== modelKey(summaries[task]?.id ?? '')) await store.remove(key);
    }
    const generations = foldersIn(
      (await store.list(COLLECTION)).map(({ key }) => key),
      COLLECTION,
    );
    for (const first of generations)
      if (first !== run.run_id) await store.remove(collectionKeys({ batches: [first] }).root);
    await store.remove(keys.merged('changes'));
    await writeDocument(store, keys.erased, {});
  },
};

/** An older run keeps its results, without those reviews. Its tables, which nothing reads, go. */
async function eraseFromRun(
  store: ObjectStore,
  runId: string,
  stored: StoredObject[],
  reviews: StoredTable[],
): Promise<void> {
  const keys = runKeys(runId);
  for (const prefix of [keys.table(), keys.overlay(), keys.merged(), keys.reviews, keys.work, loadFilesPrefix(runId)]) {
    await store.remove(prefix);
  }
  await store.remove(keys.findingPlaces);
  await eraseFromDocument(store, keys.changes, reviews);
  const size = stored.find(({ key }) => key === keys.findings)?.size;
  const isRewritten = size !== undefined && size <= MOST_REWRITTEN_BYTES;
  if (!isRewritten) for (const key of [keys.findingsCsv, keys.findings]) await store.remove(key);
  const findings = isRewritten ? await readFindingsAt(store, runId, await placesOf(store, runId)) : [];
  const explanations = await findDocument<object>(store, keys.explanations);
  const page = (await store.read(keys.report))?.toString();
  const results = {
    findings,
    explanations,
    report: DATA_ELEMENTS.map((id) => JSON.parse(jsonOfReport(page ?? '', id))),
  };

  const quoted = quotedIds(results);
  const present = await idsIn(store, reviews, quoted);
  if (present.size === quoted.size) return;
  const left = withoutReviews(results, (id) => !present.has(id));
  if (page)
    await store.write(
      keys.report,
      DATA_ELEMENTS.reduce((text, id, i) => withReportData(text, left.report[i], id), page),
    );
  if (left.explanations) await writeDocument(store, keys.explanations, left.explanations);
  if (!isRewritten) return;
  // The lines go last: a repeated attempt learns from them that the CSV needs writing.
  await store.write(keys.findingsCsv, FINDINGS_CSV_HEADER + left.findings.map(findingCsvRow).join(''));
  await store.write(keys.findings, left.findings.map((finding) => `${JSON.stringify(finding)}\n`).join(''));
}

async function eraseFromDocument(store: ObjectStore, key: string, reviews: StoredTable[]): Promise<void> {
  await changeDocument<object | null>(store, key, async (document) => {
    const quoted = quotedIds(document);
    const present = quoted.size > 0 ? await idsIn(store, reviews, quoted) : quoted;
    return present.size === quoted.size ? document : withoutReviews(document, (id) => !present.has(id));
  });
}

async function eraseFromStaged(store: ObjectStore, { collection }: Run): Promise<void> {
  const { review, customer } = await readForgotten(store);
  const forgotten = new Set([...review, ...customer]);
  const namesForgotten = ({ raw }: RejectedRow): boolean =>
    (raw ?? '').split(/["\t,;|]/).some((cell) => forgotten.has(forgottenDigest(cell.trim())));
  const sources = new Set(collection.sources.map(({ id }) => id));
  const stored = (await store.list('staged/')).map(({ key }) => key);
  for (const id of foldersIn(stored, 'staged/')) if (!sources.has(id)) await store.remove(stagedPrefix(id));
  for (const key of stored.filter((it) => sources.has(it.split('/')[1]) && it.endsWith('/rejects.jsonl'))) {
    const lines = String(await store.read(key))
      .split('\n')
      .filter(Boolean);
    const left = lines.filter((line) => !namesForgotten(JSON.parse(line)));
    if (left.length < lines.length) await store.write(key, left.map((line) => `${line}\n`).join(''));
  }
}
