import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { loadRun } from '../../lib/pipeline/run';
import { demoReviews } from '../../lib/reviews/demo/generate';
import { runKeys } from '../../lib/workspace/run';
import { LAYERED_TABLES, RunTables } from '../../lib/workspace/run-tables';
import { readTable } from '../../lib/workspace/tables/stored-tables';
import { tsvOf } from '../support/reviews';
import { reviewsOf } from '../support/stages';
import { temporaryFile, temporaryFolder } from '../support/temporary';

/** A part of the demo with all its stories: small enough for many runs, and large enough for every model. */
export const shop = demoReviews().filter(
  (it, i) => /P(101|301)$/.test(it.product_id) || it.review_id.includes('RX') || i % 4 === 0,
);

export const fileOf = (reviews, name = 'reviews.tsv') => temporaryFile(name, tsvOf(reviews));

export function copyOf(workspace) {
  const copy = temporaryFolder();
  cpSync(workspace, copy, { recursive: true });
  return copy;
}

export const currentId = (workspace) => JSON.parse(readFileSync(join(workspace, 'current.json'), 'utf8')).run_id;

export async function reviewsIn(workspace) {
  const store = new FolderStore(workspace);
  return reviewsOf(store, await loadRun(store, currentId(workspace)));
}

const WHOLE_TABLES =
  'profile totals vine_by_category vine_by_product topic_months theme_months contradictions largest_products graph_disputed';

/** All that the current run says, but for the links between products, which an `add` leaves as they were. */
export async function resultsOf(store) {
  const { run_id } = JSON.parse(await store.read('current.json'));
  const keys = runKeys(run_id);
  const layered = await RunTables.open(store, run_id);
  const rows = (table) => readTable(store, table, { sql: 'FROM stored ORDER BY ALL' });
  const { products, period, skipped, sentiment, vine, collection } = JSON.parse(await store.read(keys.summary));
  const results = { summary: { products, period, skipped, sentiment, vine, reviews: collection.reviews } };
  for (const name of ['findings', 'findingsCsv']) results[name] = String(await store.read(keys[name])).split('\n');
  results.explanations = JSON.parse(await store.read(keys.explanations));
  for (const name of WHOLE_TABLES.split(' ')) results[name] = await rows([keys.table(name)]);
  for (const name of Object.keys(LAYERED_TABLES)) results[name] = await rows(layered.of(name));
  return results;
}

/** Compares part by part, so that a failure names the table. */
export function expectSameResults(actual, expected) {
  for (const name of Object.keys(expected)) {
    if (JSON.stringify(actual[name]) !== JSON.stringify(expected[name]))
      expect({ [name]: actual[name] }).toEqual({ [name]: expected[name] });
  }
  expect(Object.keys(actual)).toEqual(Object.keys(expected));
}

/** The files of a workspace that hold a text. Parquet is compressed, so it is read as rows. */
export async function filesHolding(workspace, text) {
  const store = new FolderStore(workspace);
  const holding = [];
  for (const key of readdirSync(workspace, { recursive: true }).filter((it) =>
    statSync(join(workspace, it)).isFile(),
  )) {
    const query = {
      sql: 'SELECT 1 AS found FROM stored WHERE contains(to_json(stored)::VARCHAR, $text) LIMIT 1',
      parameters: { text },
    };
    const holds = key.endsWith('.parquet')
      ? (await readTable(store, [key], query)).length > 0
      : (await store.read(key)).includes(text);
    if (holds) holding.push(key);
  }
  return holding;
}
