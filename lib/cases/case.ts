import type { Quote } from '../analysis/products/quote';
import type { TRENDS } from '../analysis/remarks/remark';
import type { Finding, FindingKind } from '../detectors/kinds';
import type { Matter, Owner } from '../detectors/matter';
import type { Sign } from '../detectors/signs';
import { ratio } from '../support/numbers';
import type { Variant } from './trace';

/** Most pressing first. */
export const PRIORITIES = ['urgent', 'high', 'normal', 'low'] as const;

export type Priority = (typeof PRIORITIES)[number];

/** Some reviews, and how many of them show a problem. */
export interface Rate {
  reviews: number;
  showing: number;
}

/** What a list shows of a case. */
export interface CaseHeading {
  id: string;
  /** The problem, and where. */
  title: string;
  problem: string;
  priority: Priority;
  /** Ranks the cases of one priority. */
  score: number;
  owner: Owner;
  kinds: FindingKind[];
  product_ids: string[];
  /** Of its first product. */
  product_title: string | null;
  categories: string[];
  finding_ids: string[];
  /** Those that show it, and the first and the last of their dates. */
  reviews: number;
  first_seen: string | null;
  last_seen: string | null;
  trend: (typeof TRENDS)[number];
  /** Its reviews in each of the data's last months. Empty without dates. */
  recent_months: number[];
  /** The plainest sentence of a customer. */
  quotes: Quote[];
  /** Whether the latest run opened it, and how many reviews of it that run brought. */
  is_new: boolean;
  new_reviews: number;
  /** False once no detector reports it. */
  is_reported: boolean;
  /** The case that has taken its findings over. */
  merged_into: string | null;
}

export interface CaseProduct extends Pick<Finding, 'product_id' | 'product_title' | 'product_category'> {
  /** Those that show it. */
  reviews: number;
  variants: Variant[];
  causes: string[];
  signs: Sign[];
}

/** One problem that a person can own, as the runs see it. What people make of it is its `Decision`. */
export interface Case extends CaseHeading {
  next_step: string;
  /** Of harm to people. Such a case never fades, and one report makes it regress. */
  is_harmful: boolean;
  /** Where it is a change: when it began. */
  since: string | null;
  /** What it takes off its products' recent mean rating. */
  stars_lost: number;
  /** The most affected first. */
  products: CaseProduct[];
  findings: (Pick<Finding, 'id' | 'kind' | 'product_id' | 'reason'> &
    Pick<Matter, 'refiling'> & { review_id?: string })[];
  months: (Rate & { month: string })[];
  /** Among the latest reviews, and before it began. */
  rate: Rate;
  usual_rate: number;
  /** Where a complaint has made a rating fall: the same two shares, of bad reviews whatever they say. */
  bad_reviews: { latest: number; usual: number } | null;
  /** The newest first. */
  review_ids: string[];
  /** When it was opened, and last reported. ISO times. */
  opened_at: string;
  reported_at: string;
  /** The evidence, in log odds, that it has stopped. */
  calm: number;
}

export const shareOf = ({ reviews, showing }: Rate): number => ratio(showing, reviews);
