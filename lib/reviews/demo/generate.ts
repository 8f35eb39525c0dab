import { normal, pick, type Random, seededRandom, shuffle } from '../../support/random';
import { AMAZON_COLUMNS } from '../columns/schema';
import type { Review } from '../review';
import { composeText } from './compose';
import type { Phrase } from './department';
import { DECLINE_CAUSES, MANY_WORDINGS, NEW_COMPLAINTS, STRAY_REVIEWS, URGENT_REPORTS } from './phrases/stories';
import { DEMO_STORIES, PRODUCTS, type Product } from './shop';

export { DEMO_STORIES };

const FIRST_DAY = Date.UTC(2023, 0, 1);
const DAYS = 1096;
const DAY_MS = 86_400_000;
const BEST_SELLER_REVIEWS = 340;
const CUSTOMERS_PER_SHELF = 420;
const VINE_SHARE = 0.04;

/** How many of 20 reviews give one star, two stars, and so on. */
const USUAL_RATINGS = [
  [1, 0, 1, 5, 13],
  [1, 1, 2, 5, 11],
  [2, 1, 2, 6, 9],
  [2, 2, 3, 6, 7],
];
const FALLEN_RATINGS = [7, 4, 3, 3, 3];

const { rating_decline: decline, language_shift: shift, misfiled_review: misfiled } = DEMO_STORIES;
const { urgent_report: urgent, many_wordings: worded } = DEMO_STORIES;

/** Deals stars from a reshuffled deck: independent draws would now and then make a trend that nobody planted. */
function starDealer(ratings: number[], random: Random): () => number {
  const deck = ratings.flatMap((reviews, index) => Array<number>(reviews).fill(index + 1));
  let hand: number[] = [];
  return () => {
    if (hand.length === 0) hand = shuffle([...deck], random);
    return hand.pop() as number;
  };
}

function reviewDates({ salesRank }: Product, random: Random): string[] {
  const length = Math.round((BEST_SELLER_REVIEWS / salesRank ** 0.85) * (0.85 + 0.3 * random()));
  const day = (): string => new Date(FIRST_DAY + Math.floor(random() * DAYS) * DAY_MS).toISOString().slice(0, 10);
  return Array.from({ length }, day).sort();
}

/** Mostly regulars of the product's shelf, and nobody twice. */
function customerDealer(product: Product, random: Random): () => string {
  const seen = new Set<string>();
  return function next(): string {
    const { shelf } = random() < 0.8 ? product : pick(PRODUCTS, random);
    const customer = `DEMO-C${shelf}${String(Math.floor(random() ** 2 * CUSTOMERS_PER_SHELF)).padStart(3, '0')}`;
    if (seen.has(customer)) return next();
    seen.add(customer);
    return customer;
  };
}

function votes(vine: boolean, random: Random): Pick<Review, 'helpful_votes' | 'total_votes'> {
  const total = Math.floor(Math.exp((vine ? 2.6 : 0.6) + 1.6 * normal(random)) % 400);
  return { helpful_votes: Math.round(total * (1 - 0.7 * random() ** 2)), total_votes: total };
}

function hasFallen(product: Product, date: string): boolean {
  return product.id === decline.product_id && date >= decline.since;
}

function plantedRemark(product: Product, date: string, stars: number, random: Random): Phrase | null {
  if (hasFallen(product, date) && stars <= 2 && random() < 0.7) return pick(DECLINE_CAUSES, random);
  if (product.id === shift.product_id && date >= shift.since && random() < 0.5) return pick(NEW_COMPLAINTS, random);
  return null;
}

function reviewsOf(product: Product, random: Random): Review[] {
  const { id, department, listing } = product;
  const usualStars = starDealer(id === decline.product_id ? USUAL_RATINGS[0] : pick(USUAL_RATINGS, random), random);
  const fallenStars = starDealer(FALLEN_RATINGS, random);
  const customer = customerDealer(product, random);
  const row = (review_id: string, vine: boolean): Omit<Review, keyof (typeof STRAY_REVIEWS)[number]> => ({
    marketplace: 'DEMO',
    customer_id: customer(),
    review_id,
    product_id: id,
    product_parent: id,
    product_title: listing[0],
    product_category: product.listedCategory,
    ...votes(vine, random),
    vine,
    verified_purchase: !vine && random() < 0.88,
    attributes: null,
    updated_date: null,
  });

  const reviews = reviewDates(product, random).map((date, index): Review => {
    const vine = random() < VINE_SHARE;
    const dealt = hasFallen(product, date) ? fallenStars() : usualStars();
    const stars = vine && dealt === 4 && random() < 0.3 ? 5 : dealt;
    const remark = plantedRemark(product, date, stars, random);
    return {
      ...row(`${id.replace('-P', '-R')}${String(index).padStart(3, '0')}`, vine),
      star_rating: stars,
      ...composeText({ department, listing, stars, remark }, random),
      review_date: date,
    };
  });
  const append = (some: Review[], sentences: string[]): void => {
    for (const [i, review] of some.entries()) review.review_body += ` ${sentences[i % sentences.length]}`;
  };
  if (id === urgent.product_id)
    append(reviews.filter((it) => Number(it.star_rating) <= 2).slice(-URGENT_REPORTS.length), URGENT_REPORTS);
  if (id === worded.product_id)
    append(
      reviews
        .filter((it) => String(it.review_date) >= worded.since && it.star_rating !== 5)
        .slice(-MANY_WORDINGS.length - 4),
      MANY_WORDINGS,
    );
  if (id !== misfiled.product_id) return reviews;
  return [
    ...reviews,
    ...STRAY_REVIEWS.map((stray, index) => ({ ...row(misfiled.review_ids[index], false), ...stray })),
  ];
}

/** Three years of synthetic reviews of an invented shop, in no order. */
export function demoReviews(seed = 1): Review[] {
  const random = seededRandom(seed);
  const reviews = PRODUCTS.flatMap((product) => reviewsOf(product, random));
  return shuffle(reviews, random);
}

function tsvCell(value: Review[keyof Review]): string {
  if (typeof value === 'boolean') return value ? 'Y' : 'N';
  return String(value ?? '');
}

/** The same reviews in the layout of the Amazon Customer Reviews data set. */
export function demoTsv(seed = 1): string {
  const rows = demoReviews(seed).map((review) => AMAZON_COLUMNS.map((column) => tsvCell(review[column])));
  return [AMAZON_COLUMNS, ...rows].map((cells) => `${cells.join('\t')}\n`).join('');
}
