import { range, sumBy } from '../../support/numbers';
import type { Product } from '../products/product';
import type { Sentiment } from '../products/reading';
import type { Remark, Remarks, Tally } from './remark';
import { RECENT_SHARE, remarkOf } from './remark';
import { chorusesOf, clauseQuote, plainest } from './voices';

/** Rated reviews below which a product or a category has no remarks. */
export const MIN_REMARK_REVIEWS = 10;
export const MOST_REMARKS = { complaints: 12, praises: 6 };
const MIN_VOICES = 2;
const QUOTES = 2;

export function remarksOf(product: Product): Remarks {
  const { reviews } = product;
  const rated = Array.from(range(reviews.length)).filter((at) => reviews[at].star_rating !== null);
  if (rated.length < MIN_REMARK_REVIEWS) return { complaints: [], praises: [] };
  const dated = rated.filter((at) => reviews[at].review_date !== null);
  const since = reviews[dated[Math.floor((1 - RECENT_SHARE) * dated.length)]]?.review_date;
  const tallyOf = (places: number[]): Tally => ({
    reviews: places.length,
    stars: sumBy(places, (at) => reviews[at].star_rating as number),
    recent: places.filter((at) => since && (reviews[at].review_date ?? '') >= since).length,
  });
  const all = tallyOf(rated);
  const find = (sentiment: Sentiment, most: number): Remark[] =>
    chorusesOf(product, rated, sentiment)
      .filter(({ voices, loss }) => voices.length >= MIN_VOICES && (loss > 0 || sentiment === 'positive'))
      .slice(0, most)
      .map(({ theme, voices, loss }) =>
        remarkOf(
          theme,
          { ...tallyOf(voices.map(({ at }) => at)), loss: 100 * loss },
          all,
          plainest(voices, QUOTES, sentiment).map(clauseQuote),
        ),
      );
  return { complaints: find('negative', MOST_REMARKS.complaints), praises: find('positive', MOST_REMARKS.praises) };
}
