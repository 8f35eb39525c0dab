import { type Sighting, sightingOf } from '../../cases/arrivals';
import type { Case } from '../../cases/case';
import { type Clue, cluesOf } from '../../cases/clue';
import { MOST_CASES } from '../../cases/gather';
import type { Heard } from '../../detectors/signs';
import { groupBy } from '../../support/collections';
import { arrivalsPrefix } from '../../workspace/case-store';
import { findDocument } from '../../workspace/documents';
import type { ObjectStore } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import { RunTables } from '../../workspace/run-tables';
import { placesOf, readFindingsAt } from '../../workspace/stored-findings';
import type { StoredTable } from '../../workspace/tables/stored-tables';
import { streamQuery } from '../../workspace/tables/stored-tables';
import { SHARDS_AT_ONCE } from '../../workspace/trial-tables';
import type { Run } from '../run';

/** The best findings of each kind, and all those of some products, each with its trace. */
export async function readClues(store: ObjectStore, runId: string, always: ReadonlySet<string>): Promise<Clue[]> {
  const places = await placesOf(store, runId, ({ product_id }, rank) => rank < MOST_CASES || always.has(product_id));
  const findings = await readFindingsAt(store, runId, places);
  const byProduct = groupBy(findings, ({ product_id }) => product_id);
  const clues: Clue[] = [];
  const table = (await RunTables.open(store, runId)).of('candidates');
  await forProducts(store, table, 'trace', byProduct.keys(), (product_id, trace) => {
    for (const clue of cluesOf(byProduct.get(product_id) ?? [], JSON.parse(trace))) clues.push(clue);
  });
  return clues;
}

/** By case id: the reviews of its products that the runs after `counted` have brought. */
export async function readSightings(
  store: ObjectStore,
  run: Run,
  counted: string,
  cases: readonly Case[],
): Promise<Map<string, Sighting[]>> {
  const uses = cases.flatMap((subject) => subject.product_ids.map((product_id) => ({ product_id, subject })));
  const byProduct = groupBy(uses, ({ product_id }) => product_id);
  const sightings = new Map(cases.map(({ id }): [string, Sighting[]] => [id, []]));
  for (const runId of await runsAfter(store, run, counted)) {
    await forProducts(store, [arrivalsPrefix(runId)], 'reviews', byProduct.keys(), (product_id, reviews) => {
      const heard: Heard[] = JSON.parse(reviews);
      for (const { subject } of byProduct.get(product_id) ?? []) {
        for (const review of heard) sightings.get(subject.id)?.push(sightingOf(subject, product_id, review, runId));
      }
    });
  }
  return sightings;
}

/** A run that was cut short after it published has brought reviews that no case has counted. */
async function runsAfter(store: ObjectStore, latest: Run, counted: string): Promise<string[]> {
  const ids: string[] = [];
  for (let run: Run | null = latest; run && run.run_id !== counted; ) {
    ids.unshift(run.run_id);
    run =
      run.follows !== null && run.follows > counted ? await findDocument<Run>(store, runKeys(run.follows).run) : null;
  }
  return ids;
}

function forProducts(
  store: ObjectStore,
  table: StoredTable,
  column: string,
  productIds: Iterable<string>,
  visit: (productId: string, value: string) => void,
): Promise<void> {
  const sql = `SELECT product_id, ${column} FROM stored WHERE product_id IN (SELECT unnest(from_json($ids, '["VARCHAR"]')))`;
  const query = { sql, parameters: { ids: JSON.stringify([...productIds]) }, filesAtOnce: SHARDS_AT_ONCE };
  return streamQuery(store, table, query, (chunk) => {
    for (const [productId, value] of chunk.getRows()) visit(productId as string, value as string);
  });
}
