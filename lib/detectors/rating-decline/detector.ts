import { z } from 'zod';
import type { Product } from '../../analysis/products/product';
import { type MonthOfRatings, meanStars, monthsBetween, recency } from '../../analysis/products/timeline';
import { plainest } from '../../analysis/remarks/voices';
import type { ProductReview } from '../../reviews/review';
import { distinctBy, highest } from '../../support/collections';
import { hashText } from '../../support/hash';
import { range, rounded, sum } from '../../support/numbers';
import { seededRandom } from '../../support/random';
import { categoryName, count, listed, monthName, plural, starMove } from '../../support/wording';
import { CONCENTRATION_FIELD, concentrationOf, concentrationSentence } from '../concentration';
import type { Lens, Surroundings, TrendTest } from '../detector';
import { trendDetector } from '../detector';
import { trialWeight } from '../false-discovery';
import type { Found } from '../finding';
import { markedQuote, quoteOf } from '../quotes';
import { fieldsOfTheme } from '../theme-fields';
import { causeSchema, causesOf } from './causes';
import { MIN_SIDE, RatingSeries } from './change-point';
import { latestRatings } from './latest';
import { BAD_STARS, declineMatter } from './matter';

/** Reviews with a date and stars that a product needs to be tested. */
const MIN_REVIEWS = 30;
/** In stars. A smaller drop, however certain, is not worth an operator's time. */
const MIN_DROP = 0.4;
/** Ratings that the rest of a category needs on each side for its trend to be shown. */
const MIN_CATEGORY_REVIEWS = 30;
/** Months without a review after which a product is called quiet, not declining. */
const QUIET_MONTHS = 12;
const QUOTES = 3;

const period = z.object({ reviews: z.int(), mean_stars: z.number() });

const fields = z.object({ since: z.iso.date() });

const evidence = z.object({
  /** The rest of the category over the same months; null where it has too few reviews. */
  category_trend: z.object({ before: period, after: period }).nullable(),
  /** From the first review or, where the rating rose before it fell, from the rise. */
  before: period,
  after: period,
  drop: z.number().describe('Drop in stars'),
  /** Of the drop, at 95%. */
  drop_interval: z.tuple([z.number(), z.number()]),
  /** The product's last few reviews, and the date of the very last. */
  latest: period.extend({ until: z.iso.date() }),
  ongoing: z.boolean().describe('Still down'),
  /** The complaints that explain most of it. */
  themes: z.array(causeSchema),
  ...CONCENTRATION_FIELD,
});

type Period = z.infer<typeof period>;
type Decline = Found<typeof fields, typeof evidence>;
type DeclineCandidate = Pick<Decline, 'since'> & { evidence: Omit<Decline['evidence'], 'category_trend'> };

export const ratingDecline = trendDetector({
  kind: 'rating_decline',
  wording: {
    one: 'Falling rating',
    many: 'Falling ratings',
    meaning: 'Products whose stars dropped',
    advice: 'Check what changed around that date: supplier, design, packaging or listing.',
  },
  priority: 70,
  needs: ['products', 'dates', 'stars'],
  fields,
  evidence,
  minReviews: MIN_REVIEWS,
  test,
  conclude,
  matter: declineMatter,
});

function test(product: Product, { seed }: Lens): TrendTest<DeclineCandidate> | null {
  const rated = product.reviews.filter((review) => review.review_date !== null && review.star_rating !== null);
  if (rated.length < MIN_REVIEWS) return null;
  // The order of one day's reviews is unknown, so no cut falls inside a day.
  const cuts = Array.from(range(rated.length - MIN_SIDE + 1)).filter(
    (cut) => cut >= MIN_SIDE && rated[cut].review_date !== rated[cut - 1].review_date,
  );
  if (cuts.length === 0) return null;

  const weight = trialWeight(rated.length);
  const stars = Uint8Array.from(rated, (review) => review.star_rating as number);
  if (stars.every((value) => value === stars[0])) return { p_value: 1, weight };
  const series = new RatingSeries(stars, cuts);
  const fall = series.likeliestFall();
  if (fall === null) return { p_value: 1, weight };
  const [before, after] = [rated.slice(fall.start, fall.cut), rated.slice(fall.cut)];
  if (periodOf(before).mean_stars - periodOf(after).mean_stars < MIN_DROP) return { p_value: 1, weight };
  return {
    p_value: series.pValue(seededRandom(hashText(product.id, seed))),
    weight,
    describe: () => describe(product, before, after),
  };
}

function periodOf(rated: ProductReview[]): Period {
  return { reviews: rated.length, mean_stars: meanStars(rated) as number };
}

function describe(product: Product, earlier: ProductReview[], later: ProductReview[]): DeclineCandidate {
  const [before, after] = [periodOf(earlier), periodOf(later)];
  const drop = before.mean_stars - after.mean_stars;
  const margin = 1.96 * Math.sqrt(varianceOfMean(earlier, before) + varianceOfMean(later, after));
  const halfway = before.mean_stars - drop / 2;
  const last = latestRatings(later, halfway);
  const latest = { ...periodOf(last), until: last[last.length - 1].review_date as string };
  // Unhappy, recent, and long enough to say why.
  const tellingness = (i: number): number =>
    i / later.length - (later[i].star_rating as number) + 2 * Math.min(1, (later[i].review_body?.length ?? 0) / 150);
  const causes = causesOf(product, earlier, later, drop);
  const ofCauses = causes.flatMap(({ voices }) => plainest(voices, Math.ceil(QUOTES / causes.length)).map(markedQuote));
  const unhappiest = highest(range(later.length), QUOTES, tellingness)
    .filter((i) => later[i].review_body)
    .map((i) => quoteOf(later[i]));
  const quotes = distinctBy([...ofCauses, ...unhappiest], ({ review_id }) => review_id);
  return {
    since: later[0].review_date as string,
    evidence: {
      before,
      after,
      drop: rounded(drop),
      drop_interval: [rounded(drop - margin), rounded(drop + margin)],
      latest,
      ongoing: latest.mean_stars < halfway,
      themes: causes.map(({ theme, before: was, voices, stars }) => ({
        ...fieldsOfTheme(theme),
        before: was,
        after: voices.length,
        stars,
      })),
      ...concentrationOf(
        later.filter(isBad),
        later.filter((review) => !isBad(review)),
      ),
      quotes: quotes.slice(0, QUOTES),
    },
  };
}

function isBad({ star_rating }: ProductReview): boolean {
  return (star_rating as number) <= BAD_STARS;
}

function varianceOfMean(rated: ProductReview[], { reviews, mean_stars }: Period): number {
  return sum(rated.map((review) => ((review.star_rating as number) - mean_stars) ** 2)) / (reviews - 1) / reviews;
}

/** Sets a decline beside its category and the end of the data, ranks it and words it. */
function conclude(candidate: DeclineCandidate, context: Surroundings): Decline {
  const { since } = candidate;
  const { before, after, latest, ongoing, drop_interval } = candidate.evidence;
  const trend = categoryTrend(since, before.reviews + after.reviews, context);
  const categoryDrop = trend ? trend.before.mean_stars - trend.after.mean_stars : 0;
  const isQuiet = monthsBetween(latest.until, context.lastDate) > QUIET_MONTHS;

  const size = 1 - Math.exp(-Math.max(0.1, drop_interval[0] - Math.max(0, categoryDrop) / 2));
  const reach = after.reviews / (after.reviews + MIN_SIDE);
  // A low last month of a review or two rules out a recovery, but says little more.
  const stillDown = ongoing && !isQuiet ? Math.min(1, latest.reviews / MIN_SIDE) : 0;
  const score = size * reach * recency(since, context.lastDate) * (0.4 + 0.6 * stillDown);

  const stars = ({ mean_stars }: Period): string => mean_stars.toFixed(1);
  const rest = `the rest of ${categoryName(context.category ?? 'the shop')}`;
  const beside = trend ? `, while ${rest} ${starMove(trend.before.mean_stars, trend.after.mean_stars)}` : '';
  let state = ongoing ? 'it is still down' : `its last ${latest.reviews} reviews are back at ${stars(latest)}`;
  if (ongoing && latest.reviews < MIN_SIDE) {
    state = `its last month is still low, at ${stars(latest)} in ${plural(latest.reviews, 'review')}`;
  }
  if (isQuiet) state = `it has had no review since ${monthName(latest.until)}`;
  const causes = candidate.evidence.themes.map(({ theme }) => `"${theme}"`);
  const why = causes.length > 0 ? ` More now complain of ${listed(causes)}.` : '';
  const fall = `from ${stars(before)} to ${stars(after)} stars in the ${count(after.reviews)} reviews since ${monthName(since)}`;
  return {
    ...candidate,
    score: rounded(score, 4),
    reason: `The rating fell ${fall}${beside}; ${state}.${why}${concentrationSentence(candidate.evidence, 'with 1 or 2 stars')}`,
    evidence: { category_trend: trend, ...candidate.evidence },
  };
}

/** The category without the product, over the months of the product's last `ratings` ratings. */
function categoryTrend(
  since: string,
  ratings: number,
  { productMonths, categoryMonths }: Surroundings,
): Decline['evidence']['category_trend'] {
  const [first, last] = [firstMonthOf(ratings, productMonths), productMonths[productMonths.length - 1].month];
  const restOver = (includes: (month: string) => boolean): Period => {
    const [whole, own] = [categoryMonths, productMonths].map((months) => {
      const rows = months.filter(({ month }) => month >= first && month <= last && includes(month));
      return {
        ratings: sum(rows.map((row) => row.rated_reviews)),
        stars: sum(rows.map((row) => row.rated_reviews * (row.mean_stars ?? 0))),
      };
    });
    const reviews = whole.ratings - own.ratings;
    return { reviews, mean_stars: rounded((whole.stars - own.stars) / reviews) };
  };
  const before = restOver((month) => month < since.slice(0, 7));
  const after = restOver((month) => month >= since.slice(0, 7));
  return Math.min(before.reviews, after.reviews) >= MIN_CATEGORY_REVIEWS ? { before, after } : null;
}

function firstMonthOf(lastRatings: number, months: MonthOfRatings[]): string {
  let earlier = sum(months.map((row) => row.rated_reviews)) - lastRatings;
  for (const { month, rated_reviews } of months) {
    earlier -= rated_reviews;
    if (earlier < 0) return month;
  }
  return months[0].month;
}
