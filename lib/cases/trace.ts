import type { Product } from '../analysis/products/product';
import { timelineOf } from '../analysis/products/timeline';
import type { Examination } from '../detectors/examine';
import { matterOf, possibleFindings } from '../detectors/examine';
import { certaintyOf, type Heard, heardIn, type Sign } from '../detectors/signs';
import type { ProductReview } from '../reviews/review';
import { attributesIn } from '../reviews/values/attributes';
import { commonest, groupBy, highest } from '../support/collections';
import { rounded } from '../support/numbers';

/** A review that shows a finding's problem. */
export type Hit = [review_id: string, date: string | null, stars: number | null, certainty: number];

/** A value of an attribute, such as a size: its reviews, and those of them that show the problem. */
export interface Variant {
  attribute: string;
  value: string;
  reviews: number;
  showing: number;
}

/** What cases need to know of a product. Analysis writes it down, since only analysis has the reviews at hand. */
export interface Trace {
  brand: string | null;
  parent: string | null;
  reviews: number;
  months: [month: string, reviews: number][];
  /** By finding id. Hits are oldest first, and include those from before a change. */
  findings: Record<string, { hits: Hit[]; variants: Variant[] }>;
}

const MOST_VARIANTS = 8;

export function traceOf(product: Product, examination: Examination): Trace {
  const { reviews, meaning } = product;
  const timeline = timelineOf(reviews);
  const heard = reviews.map((review, at) => heardIn(review, meaning.readings[at]));
  const mayShow = narrowing(heard);
  const values = valuesAmong(reviews);
  const findings = possibleFindings(examination, timeline).map((finding) => {
    const { signs, since } = matterOf(finding);
    const hits = mayShow(signs).flatMap((it): Hit[] => {
      const certainty = certaintyOf(signs, it);
      return certainty > 0 ? [[it.review_id, it.review_date, it.star_rating, rounded(certainty)]] : [];
    });
    return [
      finding.id,
      {
        hits,
        variants: variantsOf(
          since === null ? values : valuesAmong(reviews.filter((it) => (it.review_date ?? since) >= since)),
          new Set(hits.map(([id]) => id)),
        ),
      },
    ];
  });
  return {
    brand: highest(values.get('brand') ?? [], 1, ([, ids]) => ids.length)[0]?.[0] ?? null,
    parent: commonest(reviews.map((review) => review.product_parent)),
    reviews: reviews.length,
    months: timeline.map(({ month, reviews: count }) => [month, count]),
    findings: Object.fromEntries(findings),
  };
}

/** A large product has thousands of findings about one review each, which must not each look at all reviews. */
function narrowing(heard: Heard[]): (signs: readonly Sign[]) => Heard[] {
  const places = new Map(heard.map(({ review_id }, at) => [review_id, at]));
  return (signs) => {
    if (!signs.every((sign) => 'reviews' in sign)) return heard;
    const named = signs.flatMap(({ reviews }) => reviews.flatMap(({ review_id }) => places.get(review_id) ?? []));
    return [...new Set(named)].sort((a, b) => a - b).map((at) => heard[at]);
  };
}

/** Review ids, by attribute and value. */
type Values = Map<string, [value: string, ids: string[]][]>;

function valuesAmong(reviews: readonly ProductReview[]): Values {
  const all = reviews.flatMap(({ review_id, attributes }) =>
    Object.entries(attributesIn(attributes) ?? {}).map(([attribute, value]) => ({ attribute, value, review_id })),
  );
  return new Map(
    Array.from(
      groupBy(all, ({ attribute }) => attribute),
      ([attribute, uses]) => [
        attribute,
        Array.from(
          groupBy(uses, ({ value }) => value),
          ([value, same]) => [value, same.map(({ review_id }) => review_id)],
        ),
      ],
    ),
  );
}

function variantsOf(values: Values, showing: Set<string>): Variant[] {
  const variants = [...values]
    .filter(([, ofAttribute]) => ofAttribute.length > 1)
    .flatMap(([attribute, ofAttribute]) =>
      ofAttribute.map(([value, ids]) => ({
        attribute,
        value,
        reviews: ids.length,
        showing: ids.filter((id) => showing.has(id)).length,
      })),
    );
  return highest(
    variants.filter((it) => it.showing > 0),
    MOST_VARIANTS,
    (it) => it.showing,
  );
}
