import type { Neighbour } from '../analysis/graph/questions';
import type { MonthOfRatings } from '../analysis/products/timeline';
import type { Explanations, ProductTopic, Remarks } from '../analysis/topics/explanations';
import type { Finding } from '../detectors/finding';
import type { Summary } from '../workspace/summary';

/** The reviews of one month (`YYYY-MM`) and category; either is null for reviews that lack it. */
export interface ProfileRow {
  month: string | null;
  category: string | null;
  reviews: number;
  products: number;
  products_with_several_reviews: number;
  rated_reviews: number;
  /** Characters in the body. */
  mean_length: number | null;
  mean_stars: number | null;
}

export interface ProductDigest extends Remarks {
  product_id: string;
  product_title: string | null;
  product_category: string | null;
  reviews: number;
  mean_stars: number | null;
  /** The months that have reviews, in order. */
  timeline: MonthOfRatings[];
  /** The commonest main topics of its reviews. */
  topics: ProductTopic[];
}

export interface ProductNeighbours {
  product_id: string;
  /** Closest first. */
  similar: Neighbour[];
}

/** How the findings differ from those of the workspace's last run. */
export interface Changes {
  previous_run_id: string;
  new_ids: string[];
  gone_count: number;
  /** The highest ranked of those that are gone. */
  gone: Pick<Finding, 'id' | 'kind' | 'product_id' | 'product_title' | 'reason'>[];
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
