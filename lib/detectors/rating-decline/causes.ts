import { z } from 'zod';
import type { Product } from '../../analysis/products/product';
import type { Chorus } from '../../analysis/remarks/voices';
import { chorusesOf } from '../../analysis/remarks/voices';
import type { ProductReview } from '../../reviews/review';
import { highest } from '../../support/collections';
import { rounded } from '../../support/numbers';
import { themeFields } from '../theme-fields';

/** A complaint that explains a part of a fall: how many reviews say it, and how many stars more it takes off the mean. */
export const causeSchema = themeFields.extend({ before: z.int(), after: z.int(), stars: z.number() });

export type Cause = Chorus & { before: number; stars: number };

const MOST_CAUSES = 3;
const MIN_VOICES = 2;
/** Of the fall. */
const MIN_SHARE = 0.06;

/** The complaints whose cost has grown most between two periods. */
export function causesOf(product: Product, earlier: ProductReview[], later: ProductReview[], drop: number): Cause[] {
  const [before, after] = [earlier, later].map((period) => {
    const within = new Set(period);
    return chorusesOf(
      product,
      [...product.reviews.keys()].filter((at) => within.has(product.reviews[at])),
      'negative',
    );
  });
  const causes = after.map((chorus) => {
    const { voices = [], loss = 0 } = before.find(({ theme }) => theme.id === chorus.theme.id) ?? {};
    return { ...chorus, before: voices.length, stars: rounded(chorus.loss / later.length - loss / earlier.length) };
  });
  const telling = causes.filter(({ voices, stars }) => voices.length >= MIN_VOICES && stars >= MIN_SHARE * drop);
  return highest(telling, MOST_CAUSES, ({ stars }) => stars);
}
