import { LIMITS } from '../limits';
import type { ReviewColumn } from './schema';
import { AMAZON_COLUMNS, COLUMN_SCHEMA, type HeaderRule, UNHELPFUL_VOTES } from './schema';

/** What a header can stand for. */
export type Column = ReviewColumn | 'unhelpful_votes';

export const HEADER_RULES: Record<Column, HeaderRule> = { ...COLUMN_SCHEMA, unhelpful_votes: UNHELPFUL_VOTES };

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
  'vine',
  'verified_purchase',
];

export const COLUMNS = [...new Set([...FIRST_PICK, ...AMAZON_COLUMNS])];

/** Words that make a header something else than the alias it ends in: `reply_date`, `average_rating`, `user_name`. */
const OTHER_SUBJECTS = new Set(
  `reply replied response answer question owner seller merchant store shop developer admin average avg mean total num
  number count max min user author reviewer profile customer buyer product item app order purchase ship shipping delivery
  update updated modified edited scraped crawled crawl export exported image images video videos picture photo media
  sentiment filter by page meta seo brand job sub parent variant location ip email is has`.split(/\s+/),
);
const WRITERS = ['user', 'customer', 'buyer', 'reviewer'];
/** The exceptions: `customer_rating` is the review's rating, whereas `customer_title` is no headline. */
const OWN_SUBJECTS: Partial<Record<Column, string[]>> = {
  star_rating: WRITERS,
  review_body: WRITERS,
  product_id: ['product'],
  product_title: ['product'],
  product_category: ['product', 'item'],
};

/** The ranks from here on are those of headers that only end in an alias. */
export const ENDING_RANK = 100;

export interface AliasMatch {
  /** Lower is better. */
  rank: number;
  isSure: boolean;
}

const MATCHES = new Map(
  Object.entries(HEADER_RULES).map(([column, { aliases }]) => [
    column,
    new Map(aliases.split(/\s+/).map((name, rank) => [normalized(name), { rank, isSure: !name.endsWith('?') }])),
  ]),
);

export function normalized(header: string): string {
  return header
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** How well a header names a column: as a whole, or after a prefix such as `reviews.` or `amazon_`. */
export function matchAlias(column: Column, header: string): AliasMatch | null {
  const aliases = MATCHES.get(column) as Map<string, AliasMatch>;
  const words = wordsOf(header);
  for (let dropped = 0; dropped < words.length; dropped++) {
    const match = aliases.get(words.slice(dropped).join(''));
    if (match && dropped === 0) return match;
    if (match) {
      const isOwnPrefix = words.slice(0, dropped).every((word) => /^reviews?$/.test(word));
      return isOwnPrefix ? { ...match, rank: match.rank - 0.5 } : { rank: ENDING_RANK + match.rank, isSure: false };
    }
    if (OTHER_SUBJECTS.has(words[dropped]) && !OWN_SUBJECTS[column]?.includes(words[dropped])) return null;
  }
  return null;
}

export function rankOf(column: Column, header: string): number {
  return matchAlias(column, header)?.rank ?? Infinity;
}

/** Whether a header is about something else than the review itself, such as the shop's reply. */
export function hasOtherSubject(header: string): boolean {
  return wordsOf(header).some((word) => OTHER_SUBJECTS.has(word) || /^(?:name|address|url|link)s?$/.test(word));
}

/** Strict, since it tells a header from a title or a row of data: a sentence that ends in "rating" is none. */
export function isKnownHeader(header: string): boolean {
  const isName = !/\s/.test(header.trim());
  return COLUMNS.some((column) => rankOf(column, header) < (isName ? Infinity : ENDING_RANK));
}

/** Asked for each field of each JSON record that has a list, so the answers are kept. */
const contentNames = new Map<string, boolean>();

export function namesReviewContent(header: string): boolean {
  let isContent = contentNames.get(header);
  if (isContent === undefined) {
    const match = matchAlias('review_body', header) ?? matchAlias('star_rating', header);
    isContent = /^review$/i.test(header) || match?.isSure === true;
    if (contentNames.size < LIMITS.columns && header.length < 100) contentNames.set(header, isContent);
  }
  return isContent;
}

/** Without a remark in brackets: "Rating (1-5)". */
export function wordsOf(header: string): string[] {
  return header
    .slice(0, 200)
    .replace(/\(.*\)/, '')
    .split(/[^\p{L}\p{M}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})/u)
    .map(normalized)
    .filter(Boolean);
}
