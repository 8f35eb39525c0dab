import type { Neighbour } from '../analysis/graph/questions';
import type { Explanations } from '../analysis/topics/explanations';
import type { Finding } from '../detectors/kinds';
import type { ProductDigest } from '../workspace/product-table';
import type { ProfileRow } from '../workspace/profile-table';
import type { Changes } from '../workspace/stored-findings';
import type { Summary } from '../workspace/summary';

export interface ProductNeighbours {
  product_id: string;
  /** Closest first. */
  similar: Neighbour[];
}

/** All that the report shows. */
export interface ReportData {
  summary: Summary;
  /** Best first within each kind. `summary.findings` has the full counts, which may be larger. */
  findings: Finding[];
  /** The products that the findings name. */
  products: ProductDigest[];
  /** The most reviewed products, most first. */
  largest: ProductDigest[];
  /** For some of those products, the most important first. */
  neighbours: ProductNeighbours[];
  profile: ProfileRow[];
  explanations: Explanations;
  /** Null on a workspace's first run. */
  changes: Changes | null;
}
