import { adjustForMany, compare } from '../../lib/analysis/vine/comparison';
import { differenceOf } from '../../lib/analysis/vine/difference';
import { exactTest } from '../../lib/analysis/vine/exact-test';
import { vineBias } from '../../lib/analysis/vine/vine-bias';

const tallies = (vineFives, vine, otherFives, others) => ({
  vine: { reviews: vine, five_star: vineFives },
  non_vine: { reviews: others, five_star: otherFives },
});

const choose = (n, k) => (k < 0 || k > n ? 0 : k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const upTo = (last) => Array.from({ length: last + 1 }, (_, i) => i);

describe('the exact test', () => {
  test.each([
    ['the lady tasting tea', [tallies(3, 4, 1, 4)], 34 / 70],
    ['unequal tails', [tallies(1, 10, 11, 14)], 0.002759],
    ['all five stars', [tallies(3, 3, 9, 9)], 1],
    ['six matched pairs that agree, as the sign test', Array(6).fill(tallies(1, 1, 0, 1)), 2 / 64],
    // 1.96 standard errors apart.
    ['millions of reviews, as the normal law', [tallies(4_003_920, 8e6, 4e6, 8e6)], 0.05],
    ['an overwhelming gap', [tallies(9000, 10_000, 1000, 10_000)], 0],
  ])('gives the known value for %s', (_, strata, expected) => {
    expect(exactTest(strata)).toBeCloseTo(expected, 3);
  });

  test('agrees with counting every arrangement of three strata', () => {
    const strata = [tallies(3, 4, 2, 7), tallies(1, 2, 1, 5), tallies(5, 6, 3, 6)];
    const ways = new Array(13).fill(0);
    for (const a of upTo(4))
      for (const b of upTo(2))
        for (const c of upTo(6))
          ways[a + b + c] +=
            choose(4, a) * choose(7, 5 - a) * choose(2, b) * choose(5, 2 - b) * choose(6, c) * choose(6, 8 - c);
    const total = (values) => values.reduce((a, b) => a + b);

    expect(exactTest(strata)).toBeCloseTo(total(ways.filter((it) => it <= ways[9])) / total(ways), 12);
  });
});

describe('the interval', () => {
  test.each([
    [tallies(56, 70, 48, 80), 0.0524, 0.3339],
    [tallies(9, 10, 3, 10), 0.1705, 0.809],
    [tallies(0, 10, 0, 20), -0.1611, 0.2775],
  ])("gives Newcombe's published limits (%#)", (stratum, low, high) => {
    expect(differenceOf([stratum])).toMatchObject({ low: expect.closeTo(low, 4), high: expect.closeTo(high, 4) });
  });

  test('covers a gap common to unlike products at least 95% of the time', () => {
    const outcomes = (reviews, share) =>
      upTo(reviews).map((k) => ({ k, chance: choose(reviews, k) * share ** k * (1 - share) ** (reviews - k) }));
    let covered = 0;
    for (const a of outcomes(4, 0.4))
      for (const b of outcomes(20, 0.2))
        for (const c of outcomes(9, 0.9))
          for (const d of outcomes(6, 0.7)) {
            const { low, high } = differenceOf([tallies(a.k, 4, b.k, 20), tallies(c.k, 9, d.k, 6)]);
            if (low <= 0.2 && high >= 0.2) covered += a.chance * b.chance * c.chance * d.chance;
          }

    expect(covered).toBeGreaterThan(0.95);
  });
});

test.each([
  ['no_detectable_difference', tallies(34, 60, 8212, 14_477)],
  ['too_few_to_tell', tallies(3, 5, 8212, 14_477)],
  ['too_few_to_tell', tallies(2, 2, 3, 3)],
  ['too_few_to_tell', tallies(0, 0, 631, 1685)],
  ['too_few_to_tell', tallies(0, 0, 0, 0)],
  ['more_five_star', tallies(10, 10, 400, 1000)],
  ['fewer_five_star', tallies(20, 100, 400, 1000)],
])('the verdict is %s for %j', (verdict, stratum) => {
  expect(compare([stratum]).verdict).toBe(verdict);
});

test('a chance result among many categories is no verdict, and a strong one stays', () => {
  const [lucky, strong, plain, empty] = [
    [225, 400],
    [300, 400],
    [200, 400],
    [0, 0],
  ].map(([fives, reviews]) => compare([tallies(fives, reviews, 2000, 4000)]));

  const adjusted = adjustForMany([lucky, strong, empty, ...Array(8).fill(plain)]);

  expect(lucky.verdict).toBe('more_five_star');
  expect(adjusted[0].adjusted_p_value).toBeCloseTo(9 * lucky.p_value, 12);
  expect(adjusted.slice(0, 3).map(({ verdict }) => verdict)).toEqual([
    'no_detectable_difference',
    'more_five_star',
    'too_few_to_tell',
  ]);
});

test('a gap that comes from which products get Vine reviews vanishes within products', () => {
  const product = (vine_five_star, vine_reviews, other_five_star, other_reviews) => ({
    category: 'Toys',
    vine_five_star,
    vine_reviews,
    other_five_star,
    other_reviews,
    products: 50,
  });

  const bias = vineBias(
    { min_votes: 20, min_helpful_share: 0.5 },
    [
      { category: 'Toys', vine: true, reviews: 1250, five_star: 850 },
      { category: 'Toys', vine: false, reviews: 1250, five_star: 400 },
    ],
    [product(16, 20, 4, 5), product(1, 5, 4, 20)],
  );

  expect(bias.verdict).toBe('more_five_star');
  expect(bias.within_products).toMatchObject({
    products: 100,
    verdict: 'no_detectable_difference',
    difference: { estimate: expect.closeTo(0, 9) },
  });
  expect(bias.categories[0].within_products).toEqual(bias.within_products);
});
