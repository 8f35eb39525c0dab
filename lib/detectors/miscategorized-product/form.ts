import { directionOf } from '../../analysis/encoder/geometry';
import { dot } from '../../analysis/encoder/vectors';
import type { Product } from '../../analysis/products/product';
import type { Lens } from '../detector';
import { sampleTexts } from '../review-texts';

const SAMPLED_REVIEWS = 8;
/** The cosine from which a word is another way to say a category's name. */
const NAMES_IT = 0.5;
/** The reviews or the title should be nearer to the suggested name than to the listed one by `lead`. The rest is in log-odds. */
const DOUBT = { lead: 0.08, perCosine: 20, most: 3.5 };
/** Where a title's name for the thing ends, and its details begin. */
const DETAILS = /\s[-–—|]\s|[,:;([]|\s(?:for|with|by|from)\s/i;

/**
 * Log-odds to take from a move between two categories, given by name. The category model knows them by what their
 * products are about, while their names say what those products are.
 */
export async function doubtOf(
  product: Product,
  from: string,
  to: string,
  meaning: NonNullable<Lens['meaning']>,
): Promise<number> {
  const [listed, suggested] = await meaning.place([from, to]);
  const head = headWordOf(product.title ?? '');
  if (head) {
    const [form] = await meaning.place([head]);
    if (dot(form, listed) > Math.max(NAMES_IT, dot(form, suggested))) return Infinity;
  }
  const reviews = directionOf(await meaning.place(sampleTexts(product, SAMPLED_REVIEWS)));
  const witnesses = [reviews, ...(await meaning.place(product.title ? [product.title] : []))];
  const shortfall = DOUBT.lead - Math.max(...witnesses.map((it) => dot(it, suggested) - dot(it, listed)));
  return Math.min(DOUBT.most, DOUBT.perCosine * Math.max(0, shortfall));
}

/** An English name ends with what the thing is: "piano course software" is software, and "baby spinach" is spinach. */
export function headWordOf(title: string): string | undefined {
  const [name] = title.split(DETAILS);
  return name.split(/\s+/).findLast((word) => /^\p{L}{3,}$/u.test(word));
}
