import { pick, seededRandom } from '../../lib/support/random';
import { dayNumber } from '../support/reviews';
import { inputFolder, tabledRun } from '../support/stages';

/** Would break CSV, SQL or Cypher that took it for anything but text. */
export const AWKWARD = { id: `O'Mug "1"}) //,;\\ é`, title: 'Mug, "tall"; 🔥 back\\slash $id' };

const times = (length, make) => Array.from({ length }, (_, i) => make(i)).flat();

const review = (customer_id, product_id, fields = {}) => ({
  customer_id,
  product_id,
  product_title: product_id === AWKWARD.id ? AWKWARD.title : `The ${product_id}`,
  product_category: 'Kitchen',
  star_rating: 5,
  review_date: dayNumber(0),
  review_headline: null,
  review_body: 'Fine',
  ...fields,
});

/** Reviews with a known story for each question, among seeded others. A headline is the category to be predicted. */
export function shopReviews() {
  const random = seededRandom(1);
  const readAs = (review_headline) => ({ review_headline });
  return [
    ...times(6, (i) => [review(`cook${i}`, 'kettle'), review(`cook${i}`, 'toaster')]),
    ...times(2, (i) => review(`cook${i}`, AWKWARD.id)),
    review('newcomer', 'kettle'),
    review('critic', 'kettle', { star_rating: 1 }),
    review('browser', null, { product_title: null }),
    ...['pen', 'ink'].map((id, i) => review('writer', id, { review_date: dayNumber(730 * i) })),
    ...['rod', 'reel', 'reel', 'line'].map((id, i) => review(`angler${i >> 1}`, id)),
    ...times(2, () => review(null, 'rod')),
    ...['saw', 'blade'].map((id) => review('joiner', id, { review_body: 'Cuts plywood' })),
    review('a', 'lamp', { review_body: 'The brass dimmer hums' }),
    review('b', 'sconce', { review_body: 'Lovely brass, smooth dimmer' }),
    review('c', 'tap', { review_body: 'Solid brass' }),
    review('d', 'switch', { review_body: 'A brass dimmer', product_category: 'Tools' }),
    ...times(6, (i) => review(null, 'charger', readAs(i < 4 ? 'Home_Electronics' : 'Kitchen'))),
    ...times(3, () => review(null, 'cable', readAs('Home_Electronics'))),
    ...times(2, () => review(null, 'plug', readAs('Home_Electronics'))),
    ...times(6, (i) => review(null, 'scale', readAs(i < 3 ? 'Home_Electronics' : 'Kitchen'))),
    ...times(53, (i) => review('collector', `stamp${i}`, { review_date: dayNumber(i) })),
    ...times(150, () => {
      const product = Math.floor(25 * random() ** 2);
      return review(`C${Math.floor(40 * random())}`, `P${product}`, {
        product_title: product % 5 === 0 ? null : `Product ${product}`,
        product_category: ['Toys', 'Books', null][product % 3],
        star_rating: pick([1, 3, 4, 5, 5, null], random),
        review_date: pick([dayNumber(0), dayNumber(9), dayNumber(500), null], random),
        ...readAs(pick(['Toys', 'Toys', 'Books', null], random)),
      });
    }),
  ].map((fields, i) => ({ review_id: `S${i}`, ...fields }));
}

/** Builds the graph of some reviews in 16 buckets, with its load files, as the workspace's current run. */
export const graphRun = (store, run_id, reviews, previous) =>
  tabledRun(store, inputFolder({ 'reviews.jsonl': reviews }), { run_id, previous, reviews: 200_000 });
