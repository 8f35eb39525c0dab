import { Product } from '../../lib/analysis/products/product';
import { timelineOf } from '../../lib/analysis/products/timeline';
import { qValues } from '../../lib/detectors/false-discovery';
import { languageShift } from '../../lib/detectors/language-shift/detector';
import { ratingDecline } from '../../lib/detectors/rating-decline/detector';
import { meanOf, sum } from '../../lib/support/numbers';
import { seededRandom } from '../../lib/support/random';
import { aProduct, dayNumber, starsOf, wordsOf } from '../support/reviews';

const testDecline = (product) => ratingDecline.test(product, { seed: 1 });
const testShifts = (product, happiness = 0.5) =>
  languageShift.test(product, {
    filing: null,
    meaning: null,
    tone: (corpus) => new Float32Array(corpus.size).fill(happiness),
  });
const testShift = (...args) => testShifts(...args)?.[0] ?? null;

test('q-values with equal weights are those of Benjamini and Hochberg', () => {
  const trials = [0.04, 0.001, 0.03, 0.5].map((p_value) => ({ p_value, weight: 1 }));
  expect(qValues(trials, 4)).toEqual([0.16 / 3, 0.004, 0.16 / 3, 0.5]);
});

describe('in a seeded simulation', () => {
  const detectors = {
    decline: (id, size, changed, random) =>
      testDecline(aProduct(id, size, (i) => ({ star_rating: starsOf(random, changed && i > 0.7 * size ? 1.1 : 0) }))),
    shift: (id, size, changed, random) => {
      const review_body = (i) =>
        wordsOf('any', 2 + 20 * random() ** 2, random, 150) +
        (changed && i > 0.75 * size && random() < 0.4 ? ' rust' : '');
      return testShift(aProduct(id, size, (i) => ({ review_body: review_body(i) })));
    },
  };

  /** Tests a shop of products, the first `changes` of which did change. */
  function simulate(detect, seed, changes, rate) {
    const random = seededRandom(seed);
    const trials = Array.from({ length: 30 }, (_, i) =>
      detect(`${seed}-${i}`, 80 + Math.floor(80 * random()), i < changes, random),
    );
    const reported = qValues(trials, sum(trials.map((trial) => trial.weight))).flatMap((q, i) =>
      q <= rate ? [i] : [],
    );
    const falseOnes = reported.filter((i) => i >= changes).length;
    return { falseShare: falseOnes / Math.max(1, reported.length), found: reported.length - falseOnes, trials };
  }

  describe.each(Object.entries(detectors))('the %s detector', (_, detect) => {
    test('keeps the false discovery rate of 5%, and finds most changes', () => {
      const shops = Array.from({ length: 60 }, (_, seed) => simulate(detect, seed, 10, 0.05));
      expect(meanOf(shops.map((shop) => shop.falseShare))).toBeLessThanOrEqual(0.05);
      expect(meanOf(shops.map((shop) => shop.found))).toBeGreaterThan(7);
    });

    test('gives valid p-values where nothing changed', () => {
      const pValues = Array.from({ length: 60 }, (_, seed) => simulate(detect, 100 + seed, 0, 0.05).trials).flat();
      for (const level of [0.005, 0.05]) {
        const threeErrors = 3 * Math.sqrt(level / pValues.length);
        expect(meanOf(pValues.map((trial) => Number(trial.p_value <= level)))).toBeLessThanOrEqual(level + threeErrors);
      }
    });
  });
});

describe('a rating decline', () => {
  function findingOf(starsAt, { lastDay = 299, others = null } = {}) {
    const product = aProduct('P', 300, (i) => ({ star_rating: starsAt(i), product_category: 'Home_Goods' }));
    const rest = others ? aProduct('Q', 300, (i) => ({ star_rating: others(i) })).reviews : [];
    return ratingDecline.conclude(testDecline(product).describe(), {
      category: product.category,
      lastDate: dayNumber(lastDay),
      productMonths: timelineOf(product.reviews),
      categoryMonths: timelineOf([...product.reviews, ...rest]),
    });
  }
  const dropAt =
    (day, size = 2) =>
    (i) =>
      5 - (i % 2) - (i >= day ? size : 0);

  test('has its date, size and interval', () => {
    const { since, evidence, reason } = findingOf(dropAt(212));
    expect(since).toBe('2022-08-01');
    expect(evidence).toMatchObject({
      drop: 2,
      ongoing: true,
      category_trend: null,
      after: { reviews: 88, mean_stars: 2.5 },
    });
    expect(evidence.drop_interval).toEqual([expect.closeTo(1.875, 2), expect.closeTo(2.125, 2)]);
    expect(reason).toBe('The rating fell from 4.5 to 2.5 stars in the 88 reviews since August 2022; it is still down.');
  });

  test('is set beside the rest of its category, which lowers its rank when that fell too', () => {
    const [alone, together] = [() => 4, dropAt(212, 1)].map((others) => findingOf(dropAt(212), { others }));
    expect(alone.reason).toContain('while the rest of Home Goods held at 4.0');
    expect(together.reason).toContain('went from 4.5 to 3.5');
    expect(together.score).toBeLessThan(alone.score);
  });

  test('ranks lower when smaller, older or over', () => {
    const recovered = findingOf((i) => (i >= 262 ? 5 : dropAt(200, 3)(i)));
    expect(recovered.evidence.ongoing).toBe(false);
    for (const lesser of [findingOf(dropAt(212, 1)), findingOf(dropAt(212), { lastDay: 600 }), recovered]) {
      expect(lesser.score).toBeLessThan(findingOf(dropAt(212)).score);
    }
  });

  const hump = (i) => 5 - (i % 2) - (i < 100 || i >= 220 ? 2 : 0);

  test('after a rise is measured from the high period, as is its category', () => {
    const { since, evidence } = findingOf(hump, { others: (i) => (i < 90 ? 1 : 4) });
    expect(since).toBe(dayNumber(220));
    expect(evidence).toMatchObject({
      drop: 2,
      before: { reviews: 120, mean_stars: 4.5 },
      category_trend: { before: { mean_stars: 4 } },
    });
  });

  test('after a rise is found, though the rating ends above where it began', () => {
    const random = seededRandom(1);
    const lowering = (i) => (i < 100 ? 2 : i < 220 ? 0 : 1);
    const pValues = Array.from(
      { length: 20 },
      (_, id) => testDecline(aProduct(`${id}`, 300, (i) => ({ star_rating: starsOf(random, lowering(i)) }))).p_value,
    );
    expect(pValues.filter((p) => p < 0.01).length).toBeGreaterThanOrEqual(15);
  });

  test('is seldom read into the noise that follows a rise', () => {
    const random = seededRandom(1);
    const pValues = Array.from(
      { length: 300 },
      (_, id) => testDecline(aProduct(`${id}`, 150, (i) => ({ star_rating: starsOf(random, i < 50 ? 1 : 0) }))).p_value,
    );
    expect(meanOf(pValues.map((p) => Number(p <= 0.05)))).toBeLessThanOrEqual(0.05);
  });

  test('is not called over while its last month is low', () => {
    // Four reviews a day, so that the last month holds more than the last third.
    const product = aProduct('P', 400, (i) => ({
      star_rating: i >= 280 && i < 360 ? 1 : 5,
      review_date: dayNumber(20 + Math.floor(i / 4)),
    }));
    const { ongoing, latest } = testDecline(product).describe().evidence;
    expect(ongoing).toBe(true);
    expect(latest.mean_stars).toBeLessThan(2.5);
  });

  test('ranks lower when only a few reviews say that it is still down', () => {
    const starsAt = (i) => (i >= 130 && i < 225 ? 1 : 5);
    const product = aProduct('P', 275, (i) => ({ star_rating: i >= 273 ? 1 : starsAt(i) }));
    const months = timelineOf(product.reviews);
    const candidate = testDecline(product).describe();
    const surroundings = { category: null, lastDate: dayNumber(274), productMonths: months, categoryMonths: months };
    const { reason, score } = ratingDecline.conclude(candidate, surroundings);
    expect(reason).toContain('its last month is still low, at 1.0 in 2 reviews');
    candidate.evidence.latest.reviews = 20;
    expect(score).toBeLessThan(ratingDecline.conclude(candidate, surroundings).score);
  });

  test('that is vast gets a vanishing p-value, though few shuffles can be afforded', () => {
    const random = seededRandom(1);
    const product = aProduct('P', 9000, (i) => ({ star_rating: random() < (i < 8000 ? 0.03 : 0.5) ? 1 : 5 }));
    expect(testDecline(product).p_value).toBeLessThan(1e-12);
  });

  test('is not read into a rise, nor into the order of one day', () => {
    expect(testDecline(aProduct('P', 100, (i) => ({ star_rating: i < 50 ? 2 : 5 }))).p_value).toBe(1);
    expect(
      testDecline(aProduct('P', 100, (i) => ({ star_rating: dropAt(50)(i), review_date: '2022-01-01' }))),
    ).toBeNull();
  });
});

describe('a language shift', () => {
  const random = seededRandom(1);
  const product = aProduct('P', 200, (i) => ({
    star_rating: 5,
    review_body: `${wordsOf('any', 10, random)}. ${i >= 160 && i % 2 === 0 ? 'It stopped working in 2023.' : ''}`,
  }));
  const findingOf = (happiness) =>
    languageShift.conclude(testShift(product, happiness).describe(), {
      lastDate: dayNumber(199),
    });

  test('is named by its phrase, though the stars hold', () => {
    const { terms, since, evidence } = findingOf(0.1);
    expect({ terms: terms[0], since }).toEqual({ terms: 'stopped working', since: dayNumber(160) });
    expect(evidence).toMatchObject({ stars_before: 5, stars_since: 5, complaint: true });
    expect(evidence.terms[0]).toEqual({ term: 'stopped working', before: 0, since: 20 });
    expect(evidence.quotes.map((quote) => quote.text.includes('stopped working'))).toEqual([true, true, true]);
  });

  test('is found for each of two complaints, one of them early in the history', () => {
    const said = (i) =>
      `${i >= 60 && i % 3 === 0 ? 'It has rust.' : ''} ${i >= 170 && i % 3 === 1 ? 'It squeaks.' : ''}`;
    const twice = aProduct('P', 220, (i) => ({ review_body: `${wordsOf('any', 10, random)}. ${said(i)}` }));

    const found = testShifts(twice, 0.1).filter(({ p_value }) => p_value < 0.01);

    expect(
      found
        .map((it) => it.describe())
        .map(({ terms, since }) => [terms[0], since])
        .sort(),
    ).toEqual([
      ['rust', dayNumber(60)],
      ['squeaks', dayNumber(172)],
    ]);
  });

  test('ranks a complaint above any praise', () => {
    expect(findingOf(0.4).score).toBeGreaterThan(0.5);
    expect(findingOf(0.6).score).toBeLessThan(0.5);
  });

  test('is not read into reviews that only grew longer', () => {
    const wordy = aProduct('P', 300, (i) => ({ review_body: wordsOf('any', i < 240 ? 4 : 60, random, 400) }));
    expect(testShift(wordy).p_value).toBeGreaterThan(0.05);
  });

  test('is not looked for without dates', () => {
    const undated = new Product(product.reviews.map((review) => ({ ...review, review_date: null })));
    expect(testShift(undated)).toBeNull();
  });
});
