import type { FindingKind } from '../../lib/detectors/kinds';
import type { Review } from '../../lib/reviews/review';
import { groupBy, highest } from '../../lib/support/collections';
import { compareText, meanOf, sumBy } from '../../lib/support/numbers';
import { pick, type Random, seededRandom, shuffle } from '../../lib/support/random';
import { COMPLAINTS } from './complaints';

/** One known problem. */
export interface Planted {
  kind: FindingKind;
  shape: string;
  product_id: string;
  /** The reviews that show it, where some do. */
  review_ids: string[];
}

export const FAR = 'from another category';
const NEAR = 'from a product of the same category';

const LEAST_REVIEWS = { trend: 80, moved: 8, misfiled: 5, afterFall: 15, complaint: 6 };
const SHARES = { moved: 0.05, [FAR]: 0.008, [NEAR]: 0.001, complaint: 0.12 };
const FALL_STARS = 0.8;
const LEAST_WORDS_TO_MISFILE = 15;

/** How far a fall has got at each time from 0 to 1, given when it starts. */
const FALLS: Record<string, (time: number, start: number) => number> = {
  step: (time, start) => Number(time >= start),
  slide: (time, start) => Math.max(0, Math.min(1, (1.5 * (time - start)) / (1 - start))),
  'after a rise': (time, start) => Number(time >= start || time < start / 3),
};
const WORDINGS = { 'in one wording': 1, 'in eight wordings': 8 };

/**
 * Deals each product's dates anew, which erases its real trends, and then gives some products one problem each. Nothing
 * checks that a problem is plain enough to be found.
 */
export function plant(catalog: Review[], seed: number): { reviews: Review[]; truth: Planted[] } {
  const random = seededRandom(seed);
  const categories = [...new Set(catalog.map((review) => review.product_category))];
  const donors = catalog.filter((review) => (review.review_body?.split(' ').length ?? 0) >= LEAST_WORDS_TO_MISFILE);
  const truth: Planted[] = [];
  const reviews = [...groupBy(catalog, (review) => review.product_id ?? '')].flatMap(([product_id, own]) => {
    const product = withDatesDealt(own, random);
    const note = (kind: FindingKind, shape: string, shown: Review[] = []): void => {
      truth.push({ kind, shape, product_id, review_ids: shown.map(({ review_id }) => review_id) });
    };
    const role = product.length >= LEAST_REVIEWS.trend ? pick(['fall', 'complaint', null], random) : null;
    const start = 0.4 + 0.4 * random();
    if (role === 'fall') {
      const [shape, depthAt] = pick(Object.entries(FALLS), random);
      const fallen = withFall(product, start, (time) => depthAt(time, start), random);
      if (fallen) note('rating_decline', shape);
      return fallen ?? product;
    }
    if (role === 'complaint') {
      const [shape, wordings] = pick(Object.entries(WORDINGS), random);
      note('language_shift', shape, complain(product.slice(Math.floor(start * product.length)), wordings, random));
    } else if (product.length >= LEAST_REVIEWS.moved && random() < SHARES.moved) {
      const others = categories.filter((category) => category !== own[0].product_category);
      const product_category = pick(others, random);
      note('miscategorized_product', 'to any other category');
      return product.map((review) => ({ ...review, product_category }));
    } else if (product.length >= LEAST_REVIEWS.misfiled) {
      for (const review of product) {
        const shape = ([FAR, NEAR] as const).find((it) => random() < SHARES[it]);
        if (shape && misfile(review, donors, shape === NEAR, random)) note('misfiled_review', shape, [review]);
      }
    }
    return product;
  });
  return { reviews, truth };
}

/** Copies, oldest first. */
function withDatesDealt(reviews: Review[], random: Random): Review[] {
  const dates = reviews.map((review) => review.review_date).sort((a, b) => compareText(a ?? '', b ?? ''));
  return shuffle([...reviews], random).map((review, i) => ({ ...review, review_date: dates[i] }));
}

/** Leaves out good reviews, so that every text keeps its own stars. Null where too few would be left. */
function withFall(
  product: Review[],
  start: number,
  depthAt: (time: number) => number,
  random: Random,
): Review[] | null {
  const stars = product.map((review) => review.star_rating ?? 3);
  const mean = meanOf(stars) as number;
  // The share of good reviews to keep, for the mean to be so far below what it is.
  const keptFor = (depth: number): number => {
    const excess = (isGood: boolean): number => sumBy(stars, (it) => (it > 3 === isGood ? it - (mean - depth) : 0));
    return -excess(false) / excess(true);
  };
  const kept = product.filter((_, i) => stars[i] <= 3 || random() < keptFor(FALL_STARS * depthAt(i / product.length)));
  const since = new Set(product.slice(Math.floor(start * product.length)));
  const isEnough = kept.filter((review) => since.has(review)).length >= LEAST_REVIEWS.afterFall;
  return isEnough && keptFor(FALL_STARS) > 0 ? kept : null;
}

/** Adds a sentence to some reviews, the unhappy ones more often. Gives those. */
function complain(since: Review[], wordings: number, random: Random): Review[] {
  const sentences = shuffle([...pick(COMPLAINTS, random)], random).slice(0, wordings);
  const draws = new Map(since.map((review) => [review, random() - (review.star_rating ?? 3) / 8]));
  const count = Math.max(LEAST_REVIEWS.complaint, Math.round(SHARES.complaint * since.length));
  const chosen = highest(since, count, (review) => draws.get(review) as number);
  chosen.forEach((review, i) => {
    review.review_body = `${sentences[i % wordings]} ${review.review_body ?? ''}`;
  });
  return chosen;
}

/** Gives a review the text and stars of another product's. False where there is none. */
function misfile(review: Review, donors: Review[], isNear: boolean, random: Random): boolean {
  const fitting = donors.filter(
    (it) => it.product_id !== review.product_id && (it.product_category === review.product_category) === isNear,
  );
  if (fitting.length === 0) return false;
  const { review_headline, review_body, star_rating } = pick(fitting, random);
  Object.assign(review, { review_headline, review_body, star_rating });
  return true;
}
