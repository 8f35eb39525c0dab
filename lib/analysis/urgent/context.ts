import type { Review, ReviewText } from '../../reviews/review';
import type { UrgentClass } from './classes';
import { hasAlarm, type Suspect } from './screen';
import { ELECTRICS, isHarmless, isQualityOfFood, PROVENANCE } from './senses';
import { isOfAnotherProduct, tellsOfEvent } from './signs';

export type ScreenedReview = ReviewText &
  Pick<Review, 'star_rating'> &
  Partial<Pick<Review, 'product_title' | 'product_category'>>;

// What lone example sentences cannot teach is set by judgement, in log odds.

/** For one to five stars: people who were harmed seldom give five. */
const STAR_ODDS = [0, -0.25, -1, -2, -3];
/** The share of that which holds for smoke or mould, since people report those even of a product that they like. */
const PLAIN_HARM_SHARE = 0.6;
/** For alarm words that are all in the product's name: a rash cream, a smoke alarm. */
const NAMESAKE_ODDS = -1;
/** For "my old one caught fire", where the plainest words of harm outweigh what the examples teach. */
const ANOTHER_PRODUCT_ODDS = -1.5;
/** For a review that reads as that of a story or a program, whatever its category. */
const MEDIA_ODDS = -3;
/** For alarm words that are all used in a harmless sense. */
const HARMLESS_SENSE_ODDS = -4;
/** The same for blows, whose victim the wording may hide. */
const STRAY_BLOW_ODDS = -3;
/** For illness or injury told by somebody who is pleased: it is what the product was bought for. */
const AILMENT_ODDS = -1.5;
const PLEASED_STARS = 4;
/** For words that are mostly harmless, from somebody who is not angry enough to give one star. */
const MILD_ODDS = -0.75;

const FOOD =
  /\b(?:grocery|food|(?:after)?tast(?:e[sd]?|ing|y)|flavou?r\w*|eat(?:ing|en)?|ate|recipe|delicious|chocolate|vanilla|snacks?|ice cream|desserts?|sugar|sauce|coffee|tea|popcorn)\b/i;
/** What cooks food can burn in earnest. */
const APPLIANCE =
  /\b(?:kitchen|appliances?|maker|machine|microwave|oven|toaster|kettle|blender|grinder|cooker|fryer|grill|warmer)\b/i;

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

export function oddsOfReview(review: ScreenedReview, suspect: Suspect): number {
  const text = `${review.review_headline} ${review.review_body}`.toLowerCase();
  const readsAsMedia =
    !isMediaCategory(review.product_category) && new Set(text.match(MEDIA_WORDS)).size >= MIN_MEDIA_WORDS;
  const isPlainHarm =
    tellsOfEvent(suspect) &&
    suspect.alarms.some(({ tag }) => tag.kind === 'strong' && ['fire', 'contamination'].includes(tag.class));
  const stars = STAR_ODDS[Math.round(review.star_rating ?? 0) - 1] ?? 0;
  return stars * (isPlainHarm ? PLAIN_HARM_SHARE : 1) + (readsAsMedia ? MEDIA_ODDS : 0);
}

function meansNoHarm({ text, alarms }: Suspect, review: ScreenedReview): boolean {
  const whole = [review.product_category, review.product_title, review.review_headline, review.review_body].join(' ');
  const isOnlyOfFood = FOOD.test(whole) && !PROVENANCE.test(whole) && !APPLIANCE.test(whole) && !ELECTRICS.test(text);
  return alarms.every((alarm) => isHarmless(text, alarm) || (isOnlyOfFood && isQualityOfFood(text, alarm)));
}

export function oddsOfSentence(suspect: Suspect, name: UrgentClass, review: ScreenedReview): number {
  const title = (review.product_title ?? '').toLowerCase();
  const isNamesake = suspect.alarms.every(({ start, end }) =>
    title.includes(suspect.text.slice(start, end).toLowerCase()),
  );
  const harmlessOdds = suspect.alarms.every(({ tag }) => tag.kind === 'blow') ? STRAY_BLOW_ODDS : HARMLESS_SENSE_ODDS;
  const isMild = (review.star_rating ?? 0) >= 2 && !hasAlarm(suspect, 'strong') && !hasAlarm(suspect, 'foreign');
  const isAilment = ['illness', 'injury'].includes(name) && (review.star_rating ?? 0) >= PLEASED_STARS;
  return (
    (isNamesake ? NAMESAKE_ODDS : 0) +
    (isMild ? MILD_ODDS : 0) +
    (isAilment ? AILMENT_ODDS : 0) +
    (meansNoHarm(suspect, review) ? harmlessOdds : 0) +
    (isOfAnotherProduct(suspect) ? ANOTHER_PRODUCT_ODDS : 0)
  );
}
