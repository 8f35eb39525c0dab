import { ratio, rounded } from '../../support/numbers';
import type { Quote } from '../products/quote';
import type { Reading, ThemeName } from '../products/reading';

export const TRENDS = ['rising', 'steady', 'falling'] as const;

/** A complaint or a praise: one theme, among the rated reviews of a product or a category. */
export interface Remark {
  /** The theme's name. */
  phrase: string;
  reviews: number;
  mean_stars: number;
  /** The mean rating less what it would be without those reviews. */
  star_effect: number;
  quotes: Quote[];
  // A run of format 1 has none of the rest.
  theme?: ThemeName;
  /** Its share of the reviews, and of those of the category's other products; null where they are too few. */
  rate?: number;
  peers_rate?: number | null;
  /** In the latest third of the reviews, against the others. */
  trend?: (typeof TRENDS)[number];
  /** What it takes off the mean rating: the stars that its reviews are short of five, shared among their complaints. */
  stars_lost?: number;
}

/** Complaints by the stars that they cost, and praises by their number. */
export interface Remarks {
  complaints: Remark[];
  praises: Remark[];
}

/** Of rated reviews. `recent` ones are in the latest third. */
export interface Tally {
  reviews: number;
  stars: number;
  recent: number;
}

export const RECENT_SHARE = 1 / 3;
/** Standard errors by which a theme's recent share must differ to be a trend. */
const TREND_ERRORS = 2.5;

/** What a review's rating lacks, for each of its complaints. In hundredths, so that sums are exact in any order. */
export function lossPerComplaint(stars: number | null, { mentions }: Reading): number {
  const complaints = mentions.filter(({ sentiment }) => sentiment === 'negative').length;
  return Math.round(ratio(100 * (5 - (stars ?? 5)), complaints));
}

export function remarkOf(theme: ThemeName, own: Tally & { loss: number }, all: Tally, quotes: Quote[]): Remark {
  const others = all.reviews - own.reviews;
  const share = all.recent / all.reviews;
  const errors = ratio(
    own.recent - share * own.reviews,
    Math.sqrt((own.reviews * share * (1 - share) * others) / all.reviews),
  );
  return {
    phrase: theme.name,
    reviews: own.reviews,
    mean_stars: rounded(own.stars / own.reviews, 2),
    star_effect: rounded(ratio(own.stars - (own.reviews * all.stars) / all.reviews, others), 4),
    quotes,
    theme,
    rate: rounded(own.reviews / all.reviews, 4),
    peers_rate: null,
    trend: TRENDS[Math.abs(errors) < TREND_ERRORS ? 1 : 1 - Math.sign(errors)],
    stars_lost: rounded(own.loss / 100 / all.reviews, 4),
  };
}
