import { ExecuteOpenCypherQueryCommand, NeptunedataClient } from '@aws-sdk/client-neptunedata';
import { type DisputeRow, type EdgeRow, graphOf, LIKED_PRODUCTS, LIKED_STARS } from '../../../analysis/graph/answers';
import { CYPHER } from '../../../analysis/graph/cypher';
import type { GraphProduct, Prediction, ProductGraph } from '../../../analysis/graph/questions';

/** Its callers have ways of their own to recover, and a repeated load request would load twice. */
export function neptuneClient(endpoint: string): NeptunedataClient {
  return new NeptunedataClient({ endpoint, maxAttempts: 1 });
}

/** Leaves time within API Gateway's 29 seconds to answer from Parquet instead. */
const QUERY_MILLISECONDS = 10_000;

export async function query<Row>(
  client: NeptunedataClient,
  name: keyof typeof CYPHER,
  parameters: Record<string, string | number | string[]> = {},
): Promise<Row[]> {
  const { results } = await client.send(
    new ExecuteOpenCypherQueryCommand({ openCypherQuery: CYPHER[name], parameters: JSON.stringify(parameters) }),
    { abortSignal: AbortSignal.timeout(QUERY_MILLISECONDS) as never },
  );
  return results as Row[];
}

/** Answers from whichever run Neptune holds; lib/hosts/aws/graph/neptune-load.ts records which that is. */
export function neptuneGraph(client: NeptunedataClient): ProductGraph {
  return graphOf({
    product: async (id) => (await query<GraphProduct>(client, 'product', { id }))[0] ?? null,
    similar: (id, limit) => query<EdgeRow>(client, 'similar', { id, limit }),
    predicted: (id, limit) => query<Prediction>(client, 'predicted', { id, limit }),
    async leads(id) {
      const edges = await query<EdgeRow>(client, 'leads', { id, stars: LIKED_STARS, liked: LIKED_PRODUCTS });
      return edges.length > 0 || (await query(client, 'customer', { id })).length > 0 ? edges : null;
    },
    disputed: (limit) => query<DisputeRow>(client, 'disputed', { limit }),
  });
}
