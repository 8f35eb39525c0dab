import type { Review, ReviewText } from '../../reviews/review';
import type { Suspect } from './screen';
import { isOfAnotherProduct } from './signs';

export type ScreenedReview = ReviewText &
  Pick<Review, 'star_rating'> &
  Partial<Pick<Review, 'product_title' | 'product_category'>>;

// What lone example sentences cannot teach is set by judgement, in log odds.

/** For one to five stars: people who were harmed seldom give five. */
const STAR_ODDS = [0, 0, -0.5, -1.5, -3];
/** For alarm words that are all in the product's name: a rash cream, a smoke alarm. */
const NAMESAKE_ODDS = -1;
/** For "my old one caught fire", where the plainest words of harm outweigh what the examples teach. */
const ANOTHER_PRODUCT_ODDS = -1.5;
/** For a review that reads as that of a story or a program, whatever its category. */
const MEDIA_ODDS = -3;

/** Plain "Video Games" is left out, since it holds consoles and chargers too. */
const MEDIA_CATEGORIES = new Set(
  `book,books,ebooks,e-books,audiobooks,digital ebook purchase,kindle store,movies,films,movies & tv,movies and tv,video,
  video dvd,dvd,digital video download,prime video,music,digital music,digital music purchase,cds & vinyl,cds and vinyl,
  software,digital software,digital video games,apps,mobile apps,apps for android`.split(/,\s*/),
);
const MEDIA_WORDS =
  /\b(?:novel|plot|author|chapter|protagonist|narrat(?:or|ive)|prose|reader|character|story|book|movie|film|actor|episode|software|antivirus|malware|virus|download|uninstall)(?=s?\b)/gi;
/** One alone may be a toy from a film, or a cookery book that came with a pan. */
const MIN_MEDIA_WORDS = 2;

/** Stories and programs are full of fire and blood, and harm nobody. */
export function isMediaCategory(category: string | null | undefined): boolean {
  return !!category && MEDIA_CATEGORIES.has(category.toLowerCase().replaceAll('_', ' '));
}

export function oddsOfReview(review: ScreenedReview): number {
  const text = `${review.review_headline} ${review.review_body}`.toLowerCase();
  const readsAsMedia =
    !isMediaCategory(review.product_category) && new Set(text.match(MEDIA_WORDS)).size >= MIN_MEDIA_WORDS;
  return (STAR_ODDS[Math.round(review.star_rating ?? 0) - 1] ?? 0) + (readsAsMedia ? MEDIA_ODDS : 0);
}

export function oddsOfSentence(suspect: Suspect, review: ScreenedReview): number {
  const title = (review.product_title ?? '').toLowerCase();
  const isNamesake = suspect.alarms.every(({ start, end }) =>
    title.includes(suspect.text.slice(start, end).toLowerCase()),
  );
  return (isNamesake ? NAMESAKE_ODDS : 0) + (isOfAnotherProduct(suspect) ? ANOTHER_PRODUCT_ODDS : 0);
}
