import { detached } from '../../support/strings';
import { scaleInName } from '../values/ratings';
import type { Sense } from '../words/glossary';
import { hasSense, meaningOf, normalized, termsOf, wordsOf } from '../words/terms';
import { OTHER_SUBJECTS, type Reading } from './meanings';
import type { ReviewColumn } from './schema';
import { AMAZON_COLUMNS, COLUMN_SCHEMA, HELPER_COLUMNS, type HeaderRule } from './schema';

/** What a header can stand for. */
export type Column = ReviewColumn | keyof typeof HELPER_COLUMNS;

export const HEADER_RULES: Record<Column, HeaderRule> = { ...COLUMN_SCHEMA, ...HELPER_COLUMNS };

/** Where a header could be either of two columns, it goes to the earlier. Those not named here come after. */
const FIRST_PICK: Column[] = [
  'review_body',
  'star_rating',
  'review_date',
  'review_id',
  'product_id',
  'product_parent',
  'product_title',
  'product_category',
  'customer_id',
  'review_headline',
  'helpful_votes',
  'total_votes',
  'unhelpful_votes',
  'pros',
  'cons',
  'best_rating',
  'vine',
  'verified_purchase',
];

export const COLUMNS = [...new Set([...FIRST_PICK, ...AMAZON_COLUMNS])];

/** The header names the column as a whole, or only ends in its name, or names something that can stand in for it. */
export const TIER = { whole: 0, ending: 1, standIn: 2 } as const;

/** What a header says for being a column. */
export interface Claim {
  tier: (typeof TIER)[keyof typeof TIER];
  /** Lower is better. The names of published layouts come before those that only mean the same. */
  rank: number;
  isSure: boolean;
}

const BY_MEANING: Record<Reading, Claim> = {
  sure: { tier: TIER.whole, rank: 50, isSure: true },
  plain: { tier: TIER.whole, rank: 51, isSure: false },
  'stand-in': { tier: TIER.standIn, rank: 50, isSure: false },
};

/** `customer_rating` is the review's rating, whereas `customer_title` is no headline. */
const OWN_SUBJECTS: Partial<Record<Column, Sense>> = {
  star_rating: 'writer',
  review_body: 'writer',
  customer_id: 'writer',
  product_id: 'product',
  product_title: 'product',
  product_category: 'product',
};

const ALIASES = new Map(
  Object.entries(HEADER_RULES).map(([column, { aliases }]) => [
    column,
    new Map(
      (aliases?.split(/\s+/) ?? []).map((name, rank): [string, Claim] => [
        normalized(name),
        { tier: TIER.whole, rank, isSure: !name.endsWith('?') },
      ]),
    ),
  ]),
);

const REMEMBERED_HEADERS = 5_000;
/** Asked for each field of each JSON record that has a list, so the answers are kept. */
const knownClaims = new Map<string, Partial<Record<Column, Claim>>>();

export function claimsOf(header: string): Partial<Record<Column, Claim>> {
  let claims = knownClaims.get(header);
  if (claims !== undefined) return claims;
  claims = {};
  const words = wordsOf(header);
  // "5 stars" is a value, or a bar of a histogram.
  const terms = /^\W*\d/.test(header) ? [] : meaningOf(header);
  for (const column of Object.keys(HEADER_RULES) as Column[]) {
    const reading = HEADER_RULES[column].means?.(terms);
    const [named, meant] = [aliasClaim(column, words), reading ? BY_MEANING[reading] : undefined];
    const claim = named && named.tier <= (meant?.tier ?? TIER.standIn) ? named : meant;
    if (claim) claims[column] = claim;
  }
  // A "Note" may be anything, but a "Note sur 20" is a rating.
  if (claims.star_rating?.tier === TIER.whole && scaleInName(header))
    claims.star_rating = { ...claims.star_rating, isSure: true };
  if (knownClaims.size < REMEMBERED_HEADERS && header.length < 100) {
    knownClaims.set(detached(header), claims);
  }
  return claims;
}

/** By a listed name: as a whole, or after a prefix such as `reviews.` or `amazon_`. */
function aliasClaim(column: Column, words: string[]): Claim | undefined {
  const aliases = ALIASES.get(column) as Map<string, Claim>;
  for (let dropped = Math.max(0, words.length - 12); dropped < words.length; dropped++) {
    const claim = aliases.get(words.slice(dropped).join(''));
    if (claim === undefined) continue;
    const prefix = words.slice(0, dropped);
    if (dropped === 0) return claim;
    if (prefix.every((word) => /^reviews?$/.test(word))) return { ...claim, rank: claim.rank - 0.5 };
    const subjects = OTHER_SUBJECTS.filter((sense) => sense !== OWN_SUBJECTS[column]);
    if (column === 'star_rating') subjects.push('part');
    return hasSense(termsOf(prefix), ...subjects) ? undefined : { ...claim, tier: TIER.ending, isSure: false };
  }
  return undefined;
}

export function namesColumn(column: Column, header: string): boolean {
  return claimsOf(header)[column]?.tier === TIER.whole;
}

/** Whether a header is about something else than the review itself, such as the shop's reply. */
export function hasOtherSubject(header: string): boolean {
  return hasSense(meaningOf(header), ...OTHER_SUBJECTS, 'name', 'url');
}

/** Strict, since it tells a header from a title or a row of data: a sentence that ends in "rating" is none. */
export function isKnownHeader(header: string): boolean {
  const weakest = /\s/.test(header.trim()) ? TIER.whole : TIER.ending;
  const claims = claimsOf(header);
  // "Positive" is more often a value than the header of a review's pros.
  return COLUMNS.some((column) => HEADER_RULES[column].aliases && (claims[column]?.tier ?? Infinity) <= weakest);
}

/** Whether a field of this name is enough to make a review of its record. */
export function namesReviewContent(header: string): boolean {
  const { review_body, star_rating } = claimsOf(header);
  return review_body?.isSure || star_rating?.isSure || (review_body !== undefined && /^review$/i.test(header));
}
