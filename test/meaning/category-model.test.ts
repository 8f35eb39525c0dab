import { trainCategoryModel } from '../../lib/analysis/models/category-model';
import { Classifier } from '../../lib/analysis/models/classifier';
import { trainingSetOf } from '../../lib/analysis/models/training-set';
import { corpusOf } from '../../lib/analysis/text/corpus';
import { obtainEncoder } from '../../lib/hosts/encoder/obtain';
import { openEncoder } from '../../lib/hosts/encoder/onnx-encoder';
import { vocabularyIn } from '../../lib/hosts/encoder/vocabulary';
import { indexOfHighest } from '../../lib/support/numbers';
import { aReview, fitHere } from '../support/reviews';

const SUBJECTS = {
  Grocery: ['coffee', 'pasta', 'cookies', 'soup', 'honey', 'rice'],
  Music: ['guitar', 'drums', 'flute', 'trumpet', 'banjo', 'cello'],
  Pets: ['dog bed', 'cat tree', 'bird cage', 'puppy collar', 'rabbit hutch', 'dog bone'],
};
const FRAMES = ['I like the #.', 'The # came today.', 'Not the best #.', 'Good # for the price.', 'Bad #.', 'Fine #.'];
/** None of their subjects is in the shop. */
const FRESH = [
  ['Grocery', 'I like the chocolate.'],
  ['Grocery', 'The cheese came today.'],
  ['Music', 'I like the piano.'],
  ['Music', 'The ukulele came today.'],
  ['Pets', 'I like the leash.'],
  ['Pets', 'The kitten came today.'],
];

let folder;
let encoder;
beforeAll(async () => {
  ({ folder } = await obtainEncoder('english'));
  encoder = await openEncoder(folder);
});
afterAll(() => encoder.close());

test("the vocabulary is the model's whole words", async () => {
  const words = await vocabularyIn(folder);

  expect(words.length).toBeGreaterThan(20_000);
  expect(words.indexOf('water')).toBeLessThan(words.indexOf('kettle'));
});

test('a small shop files reviews by words that it has never seen', async () => {
  const reviews = Object.entries(SUBJECTS).flatMap(([product_category, things]) =>
    things.flatMap((thing) =>
      FRAMES.map((frame) => aReview({ product_id: thing, product_category, review_body: frame.replace('#', thing) })),
    ),
  );
  // The whole vocabulary would take half a minute. "Ukulele" is one of the built-in shop words.
  const rarer = ['chocolate', 'cheese', 'piano', 'leash', 'kitten'];
  const vocabulary = async () => [...(await vocabularyIn(folder)).slice(0, 3000), ...rarer];
  const filed = async (teacher) => {
    const { model } = await trainCategoryModel(trainingSetOf(reviews, 1), { minCategorySize: 5 }, fitHere, teacher);
    const classifier = new Classifier(model.classifier);
    const probabilities = classifier.probabilities(corpusOf(FRESH.map(([, review_body]) => aReview({ review_body }))));
    return probabilities.map((ofReview) => classifier.classes[indexOfHighest(ofReview)]);
  };
  const expected = FRESH.map(([category]) => category);

  expect(await filed({ reviews: encoder, fixed: encoder, vocabulary })).toEqual(expected);
  expect(await filed(null)).not.toEqual(expected);
});
