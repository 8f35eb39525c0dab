import { plant } from '../../bench/planting/plant';
import { averagePrecision, scores } from '../../bench/planting/score';
import { demoReviews } from '../../lib/reviews/demo/generate';
import { meanOf } from '../../lib/support/numbers';

const catalog = demoReviews();
const plantings = [1, 2, 3, 4].map((seed) => plant(catalog, seed));
const ofKind = (kind) =>
  plantings.flatMap(({ reviews, truth }) =>
    truth
      .filter((it) => it.kind === kind)
      .map((it) => ({ ...it, reviews: reviews.filter(({ product_id }) => product_id === it.product_id) })),
  );

test('a planted step lowers the late ratings by most of a star', () => {
  const starsOf = (reviews) => meanOf(reviews.map((it) => it.star_rating));
  const drops = ofKind('rating_decline')
    .filter(({ shape }) => shape === 'step')
    .map(({ reviews }) => starsOf(reviews.slice(0, 30)) - starsOf(reviews.slice(-15)));

  expect(meanOf(drops)).toBeCloseTo(0.8, 0);
});

test('only the reviews that the truth names have another text', () => {
  const [{ reviews, truth }] = plantings;
  const texts = new Map(catalog.map((it) => [it.review_id, it.review_body]));
  const changed = reviews.filter((it) => it.review_body !== texts.get(it.review_id)).map((it) => it.review_id);

  expect(changed.length).toBeGreaterThan(10);
  expect(changed.sort()).toEqual(truth.flatMap((it) => it.review_ids).sort());
});

test('a complaint is found only by a finding that mostly quotes its reviews', () => {
  const kind = 'language_shift';
  const truth = ['P', 'Q'].map((product_id) => ({ kind, shape: 'late', product_id, review_ids: ['a', 'b'] }));
  const quoting = (product_id, ids) => ({
    kind,
    product_id,
    evidence: { complaint: true, quotes: [...ids].map((review_id) => ({ review_id })) },
  });

  expect(scores(truth, [quoting('P', 'abx'), quoting('Q', 'axy'), quoting('R', 'ab')]).map((it) => it.quality)).toEqual(
    [
      { flagged: 3, precision: 1 / 3 },
      { planted: 2, recall: 0.5 },
    ],
  );
});

test('average precision counts a planted review that was never ranked as a miss', () => {
  expect(averagePrecision(['a', 'x', 'b'], new Set(['a', 'b', 'c']))).toBeCloseTo((1 + 2 / 3) / 3);
});
