import { vaderTone } from '../../lib/analysis/models/vader';
import { Product } from '../../lib/analysis/products/product';
import { explain } from '../../lib/analysis/topics/explainer';
import { sentenceQuote } from '../../lib/analysis/topics/quotes';
import { pick, seededRandom } from '../../lib/support/random';
import { aReview, times } from './factories';

const models = { tone: vaderTone, isToneLearned: false, mainTopics: (_, reviews) => reviews.map(() => null) };
const remarksIn = (reviews) => explain([new Product(reviews)], models)[0].digest;
const saying = (texts, stars, length = 6) => times(length, (i) => aReview(texts[i % texts.length], stars));
const content = () => saying(['Fine.'], 5, 60);
const phrases = (remarks) => remarks.map(({ phrase }) => phrase);

test('complaints are ranked by the stars they cost, not by how often they are made', () => {
  const reviews = [
    ...content(),
    ...saying(['It runs small.'], 3, 12),
    ...saying(['Sad. Mine stopped working. Oh.'], 1, 8),
  ];
  const { complaints } = remarksIn(reviews);

  expect(phrases(complaints)).toEqual(['stopped working', 'runs small']);
  expect(complaints[0]).toMatchObject({ reviews: 8, mean_stars: 1 });
  expect(complaints[0].star_effect).toBeCloseTo(344 / 80 - 336 / 72, 3);
  expect(complaints[0].quotes[0].text).toBe('Mine stopped working. Oh.');
});

test.each([
  [["It won't charge.", "It won't charge!", 'It does not even charge.'], "won't charge"],
  [['It stopped working.', 'It stopped working.', 'It quit working.'], 'stopped working'],
  [['Poor quality.', 'Poor quality!', 'The quality is terrible.'], 'poor quality'],
  [['It would not hold a charge.'], 'would not hold a charge'],
  [['The handle broke.'], 'handle broke'],
  [['Way too small for my kitchen.'], 'too small'],
  [['So hard to clean.', 'So hard to clean!', 'Difficult to clean.'], 'hard to clean'],
])('%j is the one complaint %j', (texts, phrase) => {
  expect(remarksIn([...content(), ...saying(texts, 1)]).complaints).toMatchObject([{ phrase, reviews: 6 }]);
});

test.each([
  'Very disappointed. A waste of money. One star.',
  'Terrible product, would not recommend.',
  'Do not download! I never install these.',
  'This glass kettle.',
  "It doesn't leak, and it is easy to clean.",
])('%j makes no complaint', (text) => {
  expect(remarksIn([...content(), ...saying([text], 1)]).complaints).toEqual([]);
});

test('a product that nearly everyone dislikes still has complaints', () => {
  const reviews = [...saying(['Bad.'], 1, 30), ...saying(['Fine.'], 4, 3), ...saying(['It leaks.'], 1)];
  expect(phrases(remarksIn(reviews).complaints)).toEqual(['leaks']);
});

test('a fault that is denied is a praise', () => {
  const { praises } = remarksIn([...saying(['Meh.'], 3, 30), ...saying(["Love it. It doesn't leak."], 5)]);
  expect(phrases(praises)).toEqual(["doesn't leak"]);
});

test('words that have nothing to do with the stars seldom make a remark', () => {
  const random = seededRandom(1);
  const words = 'lid spout base cord filter water steam button gauge handle tray switch'.split(' ');
  const product = () =>
    times(200, () => aReview(times(12, () => pick(words, random)).join(' '), pick([1, 3, 4, 5, 5], random)));
  const remarks = times(20, () => remarksIn(product())).flatMap(({ complaints, praises }) => [
    ...complaints,
    ...praises,
  ]);
  expect(remarks.length).toBeLessThan(3);
});

test('a quote from a long sentence keeps the words that it is for', () => {
  const { text } = sentenceQuote(
    aReview(`${'and so on '.repeat(80)}it won’t charge ${'at all '.repeat(80)}`, 1),
    "won't charge",
  );
  expect(text).toMatch(/^….{50,}won’t charge.{50,}…$/);
  expect(text.length).toBeLessThanOrEqual(220);
});
