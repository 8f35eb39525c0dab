import type { Finding } from '../../detectors/kinds';
import { shortened } from '../../support/wording';
import { bestFirst } from '../../web/best-first';
import type { ProductNeighbours } from '../../web/report-data';
import { readNeighbours } from '../../workspace/parquet-graph';
import type { ObjectStore } from '../../workspace/ports';
import type { ProductDigest } from '../../workspace/product-table';
import type { Run } from '../run';

/** In a large run each of them costs a download. */
const PRODUCTS_WITH_FINDINGS = 200;
const NEIGHBOURS_SHOWN = 8;
const TITLE_LENGTH = 80;

/** The closest products to those with the best findings, and then to the most reviewed. */
export async function reportedNeighbours(
  store: ObjectStore,
  run: Run,
  findings: Finding[],
  largest: ProductDigest[],
): Promise<ProductNeighbours[]> {
  const named = [...new Set(bestFirst(findings).map(({ product_id }) => product_id))].slice(0, PRODUCTS_WITH_FINDINGS);
  const ids = [...named, ...largest.map(({ product_id }) => product_id)];
  return Array.from(await readNeighbours(store, run, ids, NEIGHBOURS_SHOWN), ([product_id, similar]) => ({
    product_id,
    similar: similar.map((other) => ({
      ...other,
      product_title: other.product_title && shortened(other.product_title, TITLE_LENGTH),
    })),
  }));
}
