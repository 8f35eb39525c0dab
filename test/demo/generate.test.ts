import { AMAZON_COLUMNS } from '../../lib/reviews/columns/schema';
import { DEMO_STORIES, demoReviews, demoTsv } from '../../lib/reviews/demo/generate';
import { groupBy } from '../../lib/support/collections';
import { sumBy } from '../../lib/support/numbers';

const reviews = demoReviews();
const products = groupBy(reviews, (review) => review.product_id);
const meanStars = (list) => sumBy(list, (review) => review.star_rating) / list.length;
const splitAt = (list, date) => [list.filter((r) => r.review_date < date), list.filter((r) => r.review_date >= date)];

test('a seed gives the same reviews every time, and another seed gives others', () => {
  expect(demoReviews(1)).toEqual(reviews);
  expect(demoTsv(2)).not.toBe(demoTsv(1));
});

test('every review has its own id, is marked as synthetic and is finished prose', () => {
  expect(new Set(reviews.map((review) => review.review_id)).size).toBe(reviews.length);
  const unmarked = reviews.filter(
    (r) => ![r.review_id, r.product_id, r.customer_id].every((id) => id.startsWith('DEMO-')),
  );
  expect(unmarked).toEqual([]);
  expect(reviews.filter((r) => /[{}|]| {2}|^[a-z]/.test(`${r.review_headline} ${r.review_body}`))).toEqual([]);
});

test('few bodies are identical', () => {
  expect(new Set(reviews.map((review) => review.review_body)).size / reviews.length).toBeGreaterThan(0.93);
});

test('customers review several products, but none twice', () => {
  expect(new Set(reviews.map((r) => `${r.customer_id} ${r.product_id}`)).size).toBe(reviews.length);
  const customers = [...groupBy(reviews, (review) => review.customer_id).values()];
  expect(customers.filter((own) => own.length >= 3).length).toBeGreaterThan(300);
});

test('of the products with many reviews, only the planted one loses stars', () => {
  const { product_id, since } = DEMO_STORIES.rating_decline;
  const fallen = [...products].filter(([, own]) => {
    const [before, after] = splitAt(own, since);
    return own.length > 100 && meanStars(before) - meanStars(after) > 0.7;
  });
  expect(fallen.map(([id]) => id)).toEqual([product_id]);
});

test('the new complaint appears only lately, while the stars hold', () => {
  const { product_id, since, term } = DEMO_STORIES.language_shift;
  const [before, after] = splitAt(products.get(product_id), since);
  const mentions = (list) => list.filter((review) => review.review_body.includes(term)).length;
  expect(mentions(before)).toBe(0);
  expect(mentions(after)).toBeGreaterThan(12);
  expect(Math.abs(meanStars(before) - meanStars(after))).toBeLessThan(0.3);
});

test('the misplaced product and reviews are where the stories say', () => {
  const { miscategorized_product: product, misfiled_review: stray } = DEMO_STORIES;
  expect(products.get(product.product_id)[0].product_category).toBe(product.listed_category);
  expect(products.get(stray.product_id).map((r) => r.review_id)).toEqual(expect.arrayContaining([...stray.review_ids]));
});

test('the TSV has the Amazon header and 15 cells in every row', () => {
  const rows = demoTsv()
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  expect(rows[0]).toEqual(AMAZON_COLUMNS);
  expect(rows).toHaveLength(reviews.length + 1);
  expect(new Set(rows.map((cells) => cells.length))).toEqual(new Set([15]));
});
