import { rounded } from '../../support/numbers';
import type { Sentiment } from '../products/reading';
import type { Remark, Remarks } from './remark';

/** Of one category's rated reviews: how many there are, and how many mention a theme. */
export interface CategoryCounts {
  reviews: number;
  mentions(themeId: string, sentiment: Sentiment): number;
}

/** Reviews that a category's other products need to be compared with. */
const MIN_PEER_REVIEWS = 30;

/** The share of the other products' reviews that mention a theme. `own` counts the product's rated reviews. */
export function peersRate(
  category: CategoryCounts,
  themeId: string,
  sentiment: Sentiment,
  own: { mentions: number; reviews: number },
): number | null {
  const others = category.reviews - own.reviews;
  // A review may name another category than most of its product's do.
  return others < MIN_PEER_REVIEWS
    ? null
    : rounded(Math.max(0, category.mentions(themeId, sentiment) - own.mentions) / others, 4);
}

/** Peers change with every run and a product seldom does, so their rates are filled in when it is read. */
export function withPeers<Of extends Remarks>(product: Of, ratedReviews: number, category: CategoryCounts): Of {
  const fill = (remarks: Remark[], sentiment: Sentiment): Remark[] =>
    remarks.map((it) =>
      it.theme
        ? {
            ...it,
            peers_rate: peersRate(category, it.theme.id, sentiment, { mentions: it.reviews, reviews: ratedReviews }),
          }
        : it,
    );
  return { ...product, complaints: fill(product.complaints, 'negative'), praises: fill(product.praises, 'positive') };
}
