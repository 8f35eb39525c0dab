import { FINDING_KINDS } from '../../detectors/finding';
import { groupBy } from '../../support/collections';
import { sumBy } from '../../support/numbers';
import type { ProductDigest, ProfileRow } from '../report-data';
import type { PageData } from '../trim';

/** The page's data with the look-ups that its views share. */
export interface Report extends PageData {
  productsById: Map<string, ProductDigest>;
  profileByCategory: Map<string | null, ProfileRow[]>;
  newIds: Set<string>;
  /** Including those that the page leaves out. */
  totalFindings: number;
}

export interface ViewProps {
  report: Report;
  /** The view's state, from the address. */
  params: URLSearchParams;
}

export function indexReport(data: PageData): Report {
  return {
    ...data,
    productsById: new Map([...data.products, ...data.largest].map((product) => [product.product_id, product])),
    profileByCategory: groupBy(data.profile, (row) => row.category),
    newIds: new Set(data.changes?.new_ids),
    totalFindings: sumBy(FINDING_KINDS, (kind) => data.summary.findings[kind]),
  };
}
