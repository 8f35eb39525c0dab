import { unit } from '../../lib/analysis/encoder/geometry';
import { MAX_TAUGHT_REVIEWS, trainCategoryModel } from '../../lib/analysis/models/category-model';
import { Classifier } from '../../lib/analysis/models/classifier';
import { decodeModel, encodeModel } from '../../lib/analysis/models/model-file';
import { solveRidge } from '../../lib/analysis/models/teaching/algebra';
import { trainingSetOf } from '../../lib/analysis/models/training-set';
import { corpusOf } from '../../lib/analysis/text/corpus';
import { hashText } from '../../lib/support/hash';
import { indexOfHighest } from '../../lib/support/numbers';
import { pick, seededRandom } from '../../lib/support/random';
import { aReview, fitHere, wordsOf } from '../support/reviews';

const SUBJECTS = ['book', 'drill', 'toy'];

/** Its vectors count the words of each subject, beside noise. Its vocabulary has a word of each that no review uses. */
function aTeacher() {
  const vectorOf = (text) => {
    const random = seededRandom(hashText(text));
    const counts = SUBJECTS.map((subject) => text.split(subject).length - 1);
    return unit(Float32Array.from({ length: 30 }, (_, i) => (counts[i] ?? 0) + 0.2 * (random() - 0.5)));
  };
  const anEncoder = () => ({ encode: jest.fn(async (texts) => texts.map(vectorOf)) });
  const vocabulary = jest.fn(async () => SUBJECTS.map((subject) => `un${subject}`));
  return { reviews: anEncoder(), fixed: anEncoder(), vocabulary };
}

function aShop(count, categoryOf = (subject) => subject) {
  const random = seededRandom(1);
  return Array.from({ length: count }, (_, i) => {
    const subject = SUBJECTS[i % SUBJECTS.length];
    const review_body = wordsOf(subject, 4, random);
    return aReview({ product_id: `P${i % 60}`, product_category: categoryOf(subject, random), review_body });
  });
}

const train = (reviews, teacher, options = {}) =>
  trainCategoryModel(trainingSetOf(reviews, 1), { minCategorySize: 5, ...options }, fitHere, teacher);

test('a stored model knows words that only the teacher had', async () => {
  const { model } = await train(aShop(150), aTeacher());
  const classifier = new Classifier(decodeModel(encodeModel(model), 'model').classifier);
  const corpus = corpusOf(SUBJECTS.map((subject) => aReview({ review_body: `un${subject}` })));
  expect(classifier.probabilities(corpus).map(indexOfHighest)).toEqual([0, 1, 2]);
});

test('held-out figures find nothing in categories dealt at random', async () => {
  const reviews = aShop(900, (_, random) => pick(['A', 'B', 'C'], random));
  const { heldOut } = (await train(reviews, aTeacher())).model;
  expect(heldOut.accuracy).toBeLessThan(0.39);
  expect(heldOut.calibration_error).toBeLessThan(0.06);
});

test('the same reviews give the same bytes', async () => {
  const reviews = aShop(150);
  const [first, second] = [await train(reviews, aTeacher()), await train(reviews, aTeacher())];
  expect(encodeModel(first).equals(encodeModel(second))).toBe(true);
});

test("the shop's words never go to the encoder whose vectors are kept", async () => {
  const teacher = aTeacher();
  await train(aShop(150), teacher);
  expect(teacher.fixed.encode).toHaveBeenCalledTimes(1);
  expect(teacher.fixed.encode.mock.calls[0][0].filter((word) => /\dx/.test(word))).toEqual([]);
});

test('reviews with no words, and a category of one product, leave every weight finite', async () => {
  const odd = Array.from({ length: 6 }, () =>
    aReview({ product_id: 'Q', product_category: 'Odd', review_body: '!!!' }),
  );
  const { classifier } = (await train([...aShop(150), ...odd], aTeacher())).model;
  const numbers = classifier.models.flatMap(({ cells, bias }) => [...cells, ...bias]);
  expect([...numbers, ...classifier.calibration.coefficients].every(Number.isFinite)).toBe(true);
});

test.each([
  ['too few reviews', () => aShop(60), {}],
  ['one category', () => aShop(300, () => 'All'), {}],
  ['many reviews', () => aShop(MAX_TAUGHT_REVIEWS + 1), {}],
  ['another learner', () => aShop(150), { categoryLearner: 'svm' }],
])('with %s the teacher is not asked, and changes nothing', async (_, shop, options) => {
  const [reviews, teacher] = [shop(), aTeacher()];
  const [withTeacher, without] = [await train(reviews, teacher, options), await train(reviews, null, options)];
  expect(encodeModel(withTeacher).equals(encodeModel(without))).toBe(true);
  for (const ask of [teacher.vocabulary, teacher.fixed.encode, teacher.reviews.encode]) {
    expect(ask).not.toHaveBeenCalled();
  }
});

test('a ridge system is solved', () => {
  const [solution] = solveRidge([Float32Array.of(1, 2), Float32Array.of(0, 1)], 1, [Float32Array.of(4, 0)]);
  expect([...solution]).toEqual([expect.closeTo(3), expect.closeTo(-1)]);
});
