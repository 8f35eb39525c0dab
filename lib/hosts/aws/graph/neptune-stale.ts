import type { NeptunedataClient } from '@aws-sdk/client-neptunedata';
import type { CYPHER } from '../../../analysis/graph/cypher';
import { stalePrefix } from '../../../pipeline/aggregate/graph';
import { groupBy } from '../../../support/collections';
import type { ObjectStore } from '../../../workspace/ports';
import { readTable } from '../../../workspace/tables/stored-tables';
import { query } from './neptune';

/** By the `kind` of glue-jobs/sql/neptune_stale.sql. */
const DROPS: Record<string, (keyof typeof CYPHER)[]> = {
  review: ['dropReviews'],
  prediction: ['dropPredictions'],
  product: ['dropProductEdges', 'dropProductFields'],
  customer: ['dropCustomers'],
};

/** Small enough for a query's ten seconds, and for one call of a Lambda. */
const IDS = { perQuery: 200, perStep: 4000 };

/** Drops the next part of what a run has replaced. Gives how many ids are then done, or null once all are. */
export async function dropStale(
  store: ObjectStore,
  client: NeptunedataClient,
  runId: string,
  done: number,
): Promise<number | null> {
  const part = await readTable<{ kind: string; id: string }>(store, [stalePrefix(runId)], {
    sql: 'FROM stored ORDER BY kind, id LIMIT $limit OFFSET $done',
    parameters: { limit: IDS.perStep, done },
  });
  for (const [kind, rows] of groupBy(part, (row) => row.kind)) {
    for (let from = 0; from < rows.length; from += IDS.perQuery) {
      const ids = rows.slice(from, from + IDS.perQuery).map(({ id }) => id);
      for (const name of DROPS[kind]) await query(client, name, { ids });
    }
  }
  return part.length < IDS.perStep ? null : done + part.length;
}
