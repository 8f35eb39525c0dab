import {
  type DisputeRow,
  type EdgeRow,
  graphOf,
  LIKED_PRODUCTS,
  LIKED_STARS,
  neighbourOf,
} from '../analysis/graph/answers';
import { bucketDigits, bucketOf } from '../analysis/graph/buckets';
import type { GraphProduct, Neighbour, Prediction, ProductGraph } from '../analysis/graph/questions';
import { groupBy } from '../support/collections';
import type { ObjectStore } from './ports';
import { runKeys } from './run';
import type { LayeredTable } from './run-tables';
import { RunTables } from './run-tables';
import { readTable } from './tables/stored-tables';

const PRODUCT =
  'SELECT product_id, product_title, product_category, reviews, mean_stars FROM stored WHERE product_id = $id';

const SIMILAR = 'FROM stored WHERE product_id = $id ORDER BY score DESC, similar_id LIMIT $limit';

const PREDICTED = `
  SELECT category, reviews, confidence FROM stored WHERE product_id = $id ORDER BY reviews DESC, category LIMIT $limit`;

const HISTORY = `
  SELECT product_id, coalesce(min(star_rating), $stars) >= $stars AS liked
  FROM stored WHERE customer_id = $id
  GROUP BY product_id ORDER BY max(review_date) DESC NULLS LAST, product_id`;

const EDGES_FROM = `
  FROM stored WHERE product_id IN (SELECT unnest(from_json($ids, '["VARCHAR"]')))
  ORDER BY score DESC, similar_id, product_id`;

const DISPUTED = 'FROM stored ORDER BY predicted_reviews DESC, product_id LIMIT $limit';

/** Answers from the tables of a run's aggregate job. A look-up reads only the buckets of the ids it concerns. */
export async function openParquetGraph(store: ObjectStore, runId: string): Promise<ProductGraph> {
  const run = await RunTables.open(store, runId);
  const lookUp = <Row>(
    name: LayeredTable | 'graph_similar',
    sql: string,
    id: string,
    parameters = {},
  ): Promise<Row[]> => {
    const bucket = bucketFolder(run, id);
    const table = name === 'graph_similar' ? [run.basePrefix(name) + bucket] : run.of(name, [bucket]);
    return readTable<Row>(store, table, { sql, parameters: { id, ...parameters } });
  };

  return graphOf({
    product: async (id) => (await lookUp<GraphProduct>('graph_products', PRODUCT, id))[0] ?? null,
    similar: (id, limit) => lookUp<EdgeRow>('graph_similar', SIMILAR, id, { limit }),
    predicted: (id, limit) => lookUp<Prediction>('graph_predictions', PREDICTED, id, { limit }),
    async leads(id) {
      type Reviewed = { product_id: string | null; liked: boolean };
      const history = await lookUp<Reviewed>('graph_customers', HISTORY, id, { stars: LIKED_STARS });
      if (history.length === 0) return null;
      const ids = history.flatMap(({ product_id, liked }) => (liked && product_id) || []).slice(0, LIKED_PRODUCTS);
      const edges = await edgesFrom(store, run, ids);
      const reviewed = new Set(history.map(({ product_id }) => product_id));
      return edges.filter(({ similar_id }) => !reviewed.has(similar_id));
    },
    disputed: (limit) =>
      readTable<DisputeRow>(store, [runKeys(runId).table('graph_disputed')], { sql: DISPUTED, parameters: { limit } }),
  });
}

/** The closest products to each of many, reading one bucket at a time and each only once. */
export async function readNeighbours(
  store: ObjectStore,
  run: RunTables,
  ids: string[],
  limit: number,
): Promise<Map<string, Neighbour[]>> {
  const neighbours = new Map<string, Neighbour[]>(ids.map((id) => [id, []]));
  for (const ofBucket of groupBy(ids, (id) => bucketFolder(run, id)).values()) {
    for (const [id, edges] of groupBy(await edgesFrom(store, run, ofBucket), (edge) => edge.product_id)) {
      neighbours.set(id, edges.slice(0, limit).map(neighbourOf));
    }
  }
  return neighbours;
}

function edgesFrom(store: ObjectStore, run: RunTables, ids: string[]): Promise<EdgeRow[]> {
  const buckets = new Set(ids.map((id) => run.basePrefix('graph_similar') + bucketFolder(run, id)));
  return readTable<EdgeRow>(store, [...buckets], { sql: EDGES_FROM, parameters: { ids: JSON.stringify(ids) } });
}

function bucketFolder({ base }: RunTables, id: string): string {
  return `bucket=${bucketOf(id, bucketDigits(base.reviews))}/`;
}
