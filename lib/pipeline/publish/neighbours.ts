import type { Finding } from '../../detectors/kinds';
import { shortened } from '../../support/wording';
import { bestFirst } from '../../web/best-first';
import type { ProductNeighbours } from '../../web/report-data';
import { findDocument, writeDocument } from '../../workspace/documents';
import { readNeighbours } from '../../workspace/parquet-graph';
import type { ObjectStore } from '../../workspace/ports';
import type { ProductDigest } from '../../workspace/product-table';
import { runKeys } from '../../workspace/run';
import type { RunTables } from '../../workspace/run-tables';
import type { Run } from '../run';

/** In a large run each of them costs a download. */
const PRODUCTS_WITH_FINDINGS = 200;
const NEIGHBOURS_SHOWN = 8;
const TITLE_LENGTH = 80;

type Stored = { neighbours: ProductNeighbours[] };

/** The closest products to those with the best findings, and then to the most reviewed. */
export async function reportedNeighbours(
  store: ObjectStore,
  run: Run,
  tables: RunTables,
  findings: Finding[],
  largest: ProductDigest[],
): Promise<ProductNeighbours[]> {
  const named = [...new Set(bestFirst(findings).map(({ product_id }) => product_id))].slice(0, PRODUCTS_WITH_FINDINGS);
  const ids = [...new Set([...named, ...largest.map(({ product_id }) => product_id)])];
  // Links change only with the base, so those that the run before looked up still hold.
  const earlier =
    tables.isBase || run.follows === null ? null : await findDocument<Stored>(store, runKeys(run.follows).neighbours);
  const known = new Map(earlier?.neighbours.map(({ product_id, similar }) => [product_id, similar]));
  const missing = ids.filter((id) => !known.has(id));
  for (const [id, similar] of await readNeighbours(store, tables, missing, NEIGHBOURS_SHOWN)) {
    known.set(
      id,
      similar.map((other) => ({
        ...other,
        product_title: other.product_title && shortened(other.product_title, TITLE_LENGTH),
      })),
    );
  }
  const neighbours = ids.map((product_id) => ({ product_id, similar: known.get(product_id) ?? [] }));
  await writeDocument(store, runKeys(run.run_id).neighbours, { neighbours } satisfies Stored);
  return neighbours;
}
