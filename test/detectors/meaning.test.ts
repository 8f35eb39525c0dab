import { Product } from '../../lib/analysis/products/product';
import { remarksOf } from '../../lib/analysis/remarks/product-remarks';
import { languageShift } from '../../lib/detectors/language-shift/detector';
import { lastingComplaint } from '../../lib/detectors/lasting-complaint/detector';
import { ratingDecline } from '../../lib/detectors/rating-decline/detector';
import { urgentReport } from '../../lib/detectors/urgent-report/detector';
import { meanOf } from '../../lib/support/numbers';
import { normal, seededRandom } from '../../lib/support/random';
import { aProduct, dayNumber } from '../support/reviews';

/** A product whose review `i` has the stars, complaints and urgent class that `said(i)` gives. */
function aReadProduct(size, said, grievances = []) {
  const all = Array.from({ length: size }, (_, i) => ({ stars: 5, themes: [], ...said(i) }));
  const { reviews } = aProduct('P', size, (i) => ({ star_rating: all[i].stars, review_body: `Review ${i}.` }));
  const readings = all.map(({ themes, urgent }, i) => ({
    mentions: themes.map((id) => ({
      theme: { id, name: id, about: 'product' },
      clause: 0,
      score: 0.7,
      sentiment: 'negative',
    })),
    urgent: urgent ? { class: urgent, probability: 0.9, text: `Review ${i}.` } : null,
  }));
  return new Product(reviews, [], { readings, grievances });
}

const lens = {
  filing: null,
  seed: 1,
  tone: (corpus) => new Float32Array(corpus.size),
  meaning: { showAs: (it) => it },
};
const around = (peers, lastDay) => ({
  category: 'Kitchen',
  lastDate: dayNumber(lastDay),
  categoryThemes: { reviews: 1000, mentions: () => peers },
});

test('one urgent report is enough, there is a finding for each class, and an old one ranks lower', () => {
  const product = aReadProduct(3, (i) => ({ urgent: ['fire', 'choking', 'fire'][i] }));

  const [fire, choking] = urgentReport.find(product);

  expect([fire, choking]).toMatchObject([
    { class: 'fire', evidence: { reports: 2, latest: dayNumber(2) } },
    { class: 'choking', reason: '1 of its 3 reviews reports choking or a risk of it, in January 2022.' },
  ]);
  expect(fire.score).toBeGreaterThan(choking.score);
  expect(urgentReport.weigh(fire, around(0, 2000)).score).toBeLessThan(fire.score / 2);
});

describe('a costly complaint', () => {
  const leaking = (i) => (i % 4 === 0 ? { stars: 1, themes: ['leaks', ...(i === 0 ? ['noisy'] : [])] } : {});

  test("shares a review's lost stars among its complaints, and is found in a product of twelve reviews", () => {
    const product = aReadProduct(12, leaking);

    expect(lastingComplaint.find(product)).toMatchObject([
      { theme_id: 'leaks', evidence: { mentions: 3, stars_lost: 0.833 } },
    ]);
    expect(remarksOf(product).complaints).toMatchObject([
      { phrase: 'leaks', rate: 0.25, star_effect: -1, stars_lost: 0.8333 },
    ]);
  });

  test('ranks lower where its peers hear it as often', () => {
    const [found] = lastingComplaint.find(aReadProduct(100, leaking));

    const [alone, common] = [25, 250].map((peers) => lastingComplaint.weigh(found, around(peers, 99)));

    expect(common.reason).toBe(
      '"leaks" is in 25 of its 100 reviews since January 2022 (25%, against 25% in the rest of Kitchen), and costs it 0.98 stars.',
    );
    expect(common.score).toBeLessThan(0.7 * alone.score);
  });

  test('is not one that ended over a year ago, which the list of complaints shows as falling', () => {
    const product = aReadProduct(900, (i) => (i < 400 ? leaking(i) : {}));

    expect(lastingComplaint.find(product)).toEqual([]);
    expect(remarksOf(product).complaints[0].trend).toBe('falling');
  });
});

test('a falling rating names the complaint that has grown, and not the one that was always there', () => {
  const product = aReadProduct(200, (i) => {
    if (i % 10 === 1) return { stars: 2, themes: ['noisy'] };
    return i >= 140 && i % 2 === 0 ? { stars: 1, themes: ['leaks'] } : {};
  });

  const { themes } = ratingDecline.test(product, lens).describe().evidence;

  expect(themes).toMatchObject([{ theme: 'leaks', before: 0, after: 30, stars: 2 }]);
});

test('shifts by theme and by cluster give valid p-values where nothing changed', () => {
  const random = seededRandom(1);
  const vectorNear = (axis) => Float32Array.from({ length: 16 }, (_, i) => Number(i === axis) + 0.1 * normal(random));
  const pValues = Array.from({ length: 600 }, () => {
    const themes = Array.from({ length: 120 }, () =>
      random() < 0.6 ? [`theme-${Math.floor(8 * random() ** 2)}`] : [],
    );
    const grievances = themes.flatMap(([id], review) =>
      id ? { review, clause: 0, text: 'Bad lid.', vector: vectorNear(Number(id.at(-1))) } : [],
    );
    return languageShift.test(
      aReadProduct(120, (i) => ({ themes: themes[i] }), grievances),
      lens,
    )[0].p_value;
  });

  expect(meanOf(pValues.map((p) => Number(p <= 0.05)))).toBeLessThanOrEqual(0.05);
  expect(Math.min(...pValues)).toBeLessThan(0.1);
});
