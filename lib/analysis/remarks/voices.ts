import type { ProductReview } from '../../reviews/review';
import { distinctBy, groupBy, highest } from '../../support/collections';
import { compareText, sumBy } from '../../support/numbers';
import { shortened } from '../../support/wording';
import type { Product } from '../products/product';
import type { Quote } from '../products/quote';
import type { Mention, Sentiment, ThemeName } from '../products/reading';
import { clauseOf, isOwn } from '../products/reading';
import { lossPerComplaint } from './remark';

/** A review that mentions a theme. */
export interface Voice extends Pick<Mention, 'clause' | 'score'> {
  /** Its place in the product. */
  at: number;
  review: ProductReview;
}

export interface Chorus {
  theme: ThemeName;
  /** Oldest first. */
  voices: Voice[];
  /** In stars, summed over them. */
  loss: number;
}

/** A theme repeats another that is in this share of its reviews, in the same clauses. */
const REPEATED = 0.6;
/** In characters: a clause that is shorter says little, and is quoted only for want of others. */
const TELLING_LENGTH = 45;
const QUOTE_LENGTH = 220;

/** The themes that some of a product's reviews mention with one sentiment, the costliest and then the commonest first. */
export function chorusesOf(product: Product, among: Iterable<number>, sentiment: Sentiment): Chorus[] {
  const { readings } = product.meaning;
  if (readings.length === 0) return [];
  const all: (Voice & { theme: ThemeName })[] = [];
  for (const at of among) {
    for (const { theme, clause, score, sentiment: own } of readings[at].mentions) {
      if (own === sentiment) all.push({ theme, clause, score, at, review: product.reviews[at] });
    }
  }
  const lossOf = ({ at, review }: Voice): number =>
    sentiment === 'negative' ? lossPerComplaint(review.star_rating, readings[at]) : 0;
  const choruses = [...groupBy(all, ({ theme }) => theme.id).values()]
    .map((voices) => ({ theme: voices[0].theme, voices, loss: sumBy(voices, lossOf) / 100 }))
    .sort((a, b) => b.loss - a.loss || b.voices.length - a.voices.length || compareText(a.theme.id, b.theme.id));

  // A clause can have one of the team's own themes beside another, and the team's name for it stands.
  const said = new Set(all.filter(({ theme }) => isOwn(theme.id)).map(({ at, clause }) => `${at} ${clause}`));
  const isRepeat = ({ theme, voices }: Chorus): boolean =>
    !isOwn(theme.id) &&
    voices.filter(({ at, clause }) => said.has(`${at} ${clause}`)).length >= REPEATED * voices.length;
  return said.size === 0 ? choruses : choruses.filter((chorus) => !isRepeat(chorus));
}

/** The voices that are plainly about the theme, recent, and rated as one would expect. No two say the same. */
export function plainest(
  voices: readonly Voice[],
  count: number,
  sentiment: Sentiment = 'negative',
): (Voice & { text: string })[] {
  const last = voices.at(-1)?.at ?? 0;
  const perStar = sentiment === 'negative' ? -0.06 : 0.06;
  const plainness = ({ score, at, review }: Voice): number =>
    score + (0.1 * at) / (last + 1) + perStar * (review.star_rating ?? 3);
  const worded = highest(voices, 3 * count, plainness).map((voice) => ({
    ...voice,
    text: clauseOf(voice.review, voice.clause),
  }));
  const distinct = distinctBy(worded, ({ text }) => text);
  return highest(distinct, count, (it) => plainness(it) + 0.25 * Math.min(1, it.text.length / TELLING_LENGTH));
}

export function clauseQuote({
  review,
  text,
}: {
  review: Pick<Quote, 'review_id' | 'review_date' | 'star_rating'>;
  text: string;
}): Quote {
  const { review_id, review_date, star_rating } = review;
  return { review_id, review_date, star_rating, headline: null, text: shortened(text, QUOTE_LENGTH) };
}
