import { timelineOf } from '../../lib/analysis/products/timeline';
import { concentrationOf } from '../../lib/detectors/concentration';
import { languageShift } from '../../lib/detectors/language-shift/detector';
import { ratingDecline } from '../../lib/detectors/rating-decline/detector';
import { meanOf } from '../../lib/support/numbers';
import { pick, seededRandom, shuffle } from '../../lib/support/random';
import { aProduct, dayNumber, wordsOf } from '../support/reviews';

/** So many reviews of each colour; `none` have no attributes. */
const colours = (counts) =>
  Object.entries(counts).flatMap(([colour, reviews]) =>
    Array(reviews).fill({ attributes: colour === 'none' ? null : JSON.stringify({ colour }) }),
  );

test("the p-value is Fisher's, times the values that could have been named", () => {
  // 1 / C(20, 8) for Red; Blue was tried too, and Green is too rare.
  expect(concentrationOf(colours({ Red: 8, none: 1 }), colours({ Blue: 10, Green: 2, none: 5 }))).toEqual({
    concentration: {
      attribute: 'colour',
      value: 'Red',
      affected: 8,
      affected_with_value: 8,
      others: 12,
      others_with_value: 0,
      p_value: 0.0000159,
    },
  });
});

test.each([
  ['holds only half of the affected', { Red: 50, Blue: 50 }, { Red: 5, Blue: 500 }],
  ['holds most only of those that give one', { Red: 30, none: 70 }, { Red: 5, Blue: 500 }],
  ['is certain but slight', { Red: 6_000, Blue: 4_000 }, { Red: 5_000, Blue: 5_000 }],
  ['is the only one', { Red: 50 }, { Red: 5, none: 500 }],
  ['has too few reviews', { Red: 3 }, { Red: 1, Blue: 5 }],
  ['has no others beside it', { Red: 40, Blue: 5 }, {}],
])('a value is not named when it %s', (_, affected, others) => {
  expect(concentrationOf(colours(affected), colours(others))).toStrictEqual({});
});

test('of two attributes that say the same, one is named in any order of the reviews', () => {
  const random = seededRandom(1);
  const alike = (reviews, attributes) => Array(reviews).fill({ attributes: JSON.stringify(attributes) });
  const affected = [...alike(20, { colour: 'Red', variant: 'R' }), ...alike(2, { variant: 'B', colour: 'Blue' })];
  const others = [...alike(3, { colour: 'Red', variant: 'R' }), ...alike(30, { variant: 'B', colour: 'Blue' })];
  const expected = concentrationOf(affected, others);
  expect(expected.concentration.attribute).toBe('colour');
  for (let i = 0; i < 50; i++)
    expect(concentrationOf(shuffle(affected, random), shuffle(others, random))).toEqual(expected);
});

describe.each([
  ['a falling rating', ratingDecline, 'with 1 or 2 stars'],
  ['a new theme', languageShift, 'that say "rust"'],
])('%s, in a seeded simulation,', (_, detector, which) => {
  /** A third of the last 100 reviews have the fault: at random, or nearly all of them in red. */
  function findingOf(seed, { isPlanted = false, hasAttributes = true }) {
    const random = seededRandom(seed);
    const product = aProduct('P', 300, (i) => {
      const attributes = {
        colour: pick(['Red', 'Blue', 'Green'], random),
        country: pick(['US', 'US', 'US', 'CA'], random),
        seller: pick(['A', 'B'], random),
        size: pick([...'123456789'], random),
      };
      const plantedRisk = attributes.colour === 'Red' ? 0.8 : 0.1;
      const isFaulty = random() < (isPlanted ? plantedRisk : 1 / 3) && i >= 200;
      return {
        attributes: hasAttributes ? JSON.stringify(attributes) : null,
        star_rating: isFaulty ? 1 : pick([5, 5, 4, 3], random),
        review_body: wordsOf('any', 6, random) + (isFaulty ? '. Rust.' : ''),
      };
    });
    const lens = { seed: 1, filing: null, tone: (corpus) => new Float32Array(corpus.size).fill(0.2) };
    const months = timelineOf(product.reviews);
    const around = { category: null, lastDate: dayNumber(299), productMonths: months, categoryMonths: months };
    return detector.conclude([detector.test(product, lens)].flat()[0].describe(), around);
  }
  const namedIn = (runs, options) =>
    Array.from({ length: runs }, (_, seed) => findingOf(seed, options).evidence.concentration?.value);

  test('names the value in which it was planted', () => {
    expect(meanOf(namedIn(100, { isPlanted: true }).map((value) => Number(value === 'Red')))).toBeGreaterThan(0.9);
  });

  test('rarely names one when the values are random', () => {
    expect(meanOf(namedIn(300, {}).map((value) => Number(value !== undefined)))).toBeLessThanOrEqual(0.02);
  });

  test('gains a sentence and a field, and is otherwise the same', () => {
    const { reason, evidence, ...rest } = findingOf(1, { isPlanted: true });
    const { concentration: it, ...otherEvidence } = evidence;
    const sentence = ` It is concentrated in colour "Red", which has ${it.affected_with_value} of ${it.affected} reviews ${which} but ${it.others_with_value} of ${it.others} others.`;
    const plain = findingOf(1, { isPlanted: true, hasAttributes: false });
    expect(reason).toBe(plain.reason + sentence);
    expect({ ...rest, ...otherEvidence, quotes: null }).toStrictEqual({
      ...(({ reason: _, evidence: own, ...fields }) => ({ ...fields, ...own }))(plain),
      quotes: null,
    });
  });
});
