import { trainCategoryModel } from '../../lib/analysis/models/category-model';
import { Classifier } from '../../lib/analysis/models/classifier';
import { compareLearners } from '../../lib/analysis/models/compare';
import { MetricsTally, SentimentTally } from '../../lib/analysis/models/metrics';
import { decodeModel, encodeModel } from '../../lib/analysis/models/model-file';
import { sentimentExamples, trainSentimentModel } from '../../lib/analysis/models/sentiment-model';
import { trainingSetOf } from '../../lib/analysis/models/training-set';
import { WeightTable } from '../../lib/analysis/models/weight-table';
import { corpusOf } from '../../lib/analysis/text/corpus';
import { pick, seededRandom } from '../../lib/support/random';
import { aReview, fitHere, wordsOf } from '../support/reviews';

/** Each review has a few words that mostly, not always, come from its category's subject. */
function noisyShop(count, seed, subjects = { Toys: 'toy', Tools: 'drill', Books: 'book', Ebooks: 'book' }) {
  const random = seededRandom(seed);
  const categories = Object.keys(subjects);
  return Array.from({ length: count }, (_, i) => {
    const category = categories[i % categories.length];
    const word = () => wordsOf(subjects[random() < 0.6 ? category : pick(categories, random)], 1, random, 10);
    const review_body = Array.from({ length: 1 + Math.floor(random() * 8) }, word).join('. ');
    return aReview({ product_id: `${seed}-${i % 200}`, product_category: category, review_body });
  });
}

const train = async (reviews, options = {}, seed = 1) =>
  trainCategoryModel(trainingSetOf(reviews, seed), { minCategorySize: 10, ...options }, fitHere);

describe('the category model', () => {
  const reviews = noisyShop(8000, 1);
  let model;
  beforeAll(async () => {
    ({ model } = await train(reviews));
  });

  test('is accurate and calibrated on reviews that it has not seen', () => {
    const fresh = noisyShop(8000, 2);
    const tally = new MetricsTally(model.classifier.classes);
    new Classifier(model.classifier).probabilities(corpusOf(fresh)).forEach((probabilities, i) => {
      tally.add(model.classifier.classes.indexOf(fresh[i].product_category), probabilities);
    });
    expect(tally.result().accuracy).toBeGreaterThan(0.58);
    expect(tally.result().calibration_error).toBeLessThan(0.05);
  });

  test('learns which categories text cannot tell apart', () => {
    expect(model.siblings.map((pair) => pair.map((label) => model.classifier.classes[label]))).toEqual([
      ['Books', 'Ebooks'],
    ]);
  });

  test('is the same for one seed and differs for another', async () => {
    const file = encodeModel(model);
    expect(encodeModel((await train(reviews)).model).equals(file)).toBe(true);
    expect(encodeModel((await train(reviews, {}, 2)).model).equals(file)).toBe(false);
  });

  test('gives the same answers after being stored', () => {
    const corpus = corpusOf(reviews.slice(0, 20));
    const stored = decodeModel(encodeModel(model), 'm');
    expect(new Classifier(stored.classifier).probabilities(corpus)).toEqual(
      new Classifier(model.classifier).probabilities(corpus),
    );
  });

  test('cannot score by remembering a product', async () => {
    const random = seededRandom(3);
    const byName = Array.from({ length: 2000 }, (_, i) =>
      aReview({
        product_id: `V${i % 400}`,
        product_parent: `P${i % 100}`,
        product_category: i % 2 ? 'Odd' : 'Even',
        review_body: `${i % 100}name ${wordsOf('any', 5, random)}`,
      }),
    );
    expect((await train(byName)).model.heldOut.accuracy).toBeLessThan(0.6);
  });

  test.each([30, 0.02])('leaves out a category under the floor %d', async (minCategorySize) => {
    const small = noisyShop(20, 4, { Rare: 'rare' });
    const trained = await train([...reviews.slice(0, 2000), ...small], { minCategorySize });
    expect(trained.model.leftOut).toEqual(['Rare']);
    expect(trained.model.classifier.classes).not.toContain('Rare');
  });

  test('says why it cannot be trained', async () => {
    expect((await train(reviews.slice(0, 20))).skipped).toMatch(/needs 100 reviews.*has 20/);
  });
});

test('a review repeated across variants with no parent ties them into one fold, and is trained on once', () => {
  const shared = (pair, variant) =>
    aReview({ product_id: `${pair}${variant}`, customer_id: `C${pair}`, review_body: `Shared text ${pair}` });
  const own = (pair) => aReview({ product_id: `${pair}b`, review_body: 'Love it' });
  const set = trainingSetOf(
    [...Array(40).keys()].flatMap((pair) => [shared(pair, 'a'), shared(pair, 'b'), own(pair)]),
    1,
  );
  expect(set.reviews).toHaveLength(80);
  expect(set.foldOf.filter((_, i) => i % 2 === 0)).toEqual(set.foldOf.filter((_, i) => i % 2 === 1));
  expect(new Set(set.foldOf).size).toBe(4);
});

describe('sentiment', () => {
  const random = seededRandom(5);
  const reviews = Array.from({ length: 1500 }, (_, i) => {
    const [happy, negated] = [i % 5 > 0, random() < 0.4];
    const verdict = `${negated ? 'not really ' : ''}${happy === negated ? 'bad' : 'good'}`;
    const review_body = `${wordsOf('thing', 4, random)}, ${verdict}`;
    return aReview({ product_id: `P${i % 97}`, star_rating: happy ? 5 : 1, review_body });
  });

  test('reads negation, and is not told the stars by an automatic headline', async () => {
    const titled = reviews.map((it) => ({ ...it, review_headline: it.star_rating === 5 ? 'Five Stars' : 'One Star' }));
    const { model } = await trainSentimentModel(trainingSetOf(titled, 1), {}, fitHere);
    const texts = ['good', 'not really good', 'not really bad'].map((review_body) => ({
      review_headline: 'One Star',
      review_body,
    }));
    const answers = new Classifier(model.classifier).probabilities(corpusOf(texts));
    expect(answers.map(([, positive]) => positive > 0.5)).toEqual([true, false, true]);
    expect(model.heldOut.auc).toBeGreaterThan(0.99);
  });

  test('every learner beats the majority class on the leaderboard', async () => {
    const set = trainingSetOf(reviews, 1, 5);
    const comparison = { task: 'sentiment', corpus: set.corpus, examples: sentimentExamples(set), seed: 1 };
    const standings = await compareLearners(comparison, fitHere, () => 0);
    expect(standings.at(-1)).toMatchObject({ name: 'majority', trainable: false, auc: { mean: 0.5 } });
    expect(standings.at(-1).accuracy.mean).toBeCloseTo(0.8, 2);
    expect(standings.at(-2).macro_f1.mean).toBeGreaterThan(0.8);
  });
});

test('metrics match a worked example', () => {
  const tally = new SentimentTally();
  for (const [actual, positive] of [
    [1, 0.9],
    [1, 0.7],
    [1, 0.3],
    [0, 0.7],
    [0, 0.1],
  ]) {
    tally.add(actual, Float32Array.of(1 - positive, positive));
  }
  const metrics = tally.result();
  expect(metrics).toMatchObject({
    accuracy: 0.6,
    auc: 4.5 / 6,
    confusion: [
      [1, 1],
      [1, 2],
    ],
  });
  expect(metrics.macro_f1).toBeCloseTo((1 / 2 + 2 / 3) / 2);
  expect(metrics.calibration_error).toBeCloseTo((0.2 + 1.1) / 5);
});

test('the SIMD kernels agree with plain arithmetic', () => {
  const table = new WeightTable(2, 5);
  table.cells.set([1, 2, 3, 4, 5, 0, 0, 2, 10, 20, 30, 40, 50, 0, 0, 0.5]);
  expect(table.select(Int32Array.of((0 << 4) | 1, (1 << 4) | 1))).toBe(2 ** 2 + 0.5 ** 2);
  table.sum();
  expect([...table.vector.subarray(0, 5)]).toEqual([7, 14, 21, 28, 35]);
  table.vector.set([0, 0, 0, 0, 2, 0, 0, 9]);
  table.add();
  expect([...table.cells]).toEqual([1, 2, 3, 4, 9, 0, 0, 2, 10, 20, 30, 40, 51, 0, 0, 0.5]);
});

test('a damaged or cut model file is refused by name', () => {
  const file = encodeModel({ weights: Float32Array.of(1, 2, 3) });
  const flipped = Buffer.from(file);
  flipped[flipped.length - 34] ^= 1;
  for (const damaged of [flipped, file.subarray(0, 50), Buffer.alloc(0)]) {
    expect(() => decodeModel(damaged, 'models/a.model')).toThrow(/models\/a\.model is damaged/);
  }
});
