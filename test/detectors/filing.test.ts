import { trainCategoryModel } from '../../lib/analysis/models/category-model';
import { trainingSetOf } from '../../lib/analysis/models/training-set';
import { Product } from '../../lib/analysis/products/product';
import { CategoryJudge } from '../../lib/detectors/category-judge';
import { examine } from '../../lib/detectors/examine';
import { seededRandom } from '../../lib/support/random';
import { aReview, fitHere, wordsOf } from '../support/reviews';

const random = seededRandom(1);
const SUBJECTS = { Toys: 'toy', Tools: 'drill', Food: 'snack', Books: 'book', Ebooks: 'book' };
const text = (subject, words = 12) => `${wordsOf(subject, words, random)} ${wordsOf('any', words, random)}`;

function reviewsOf(id, product_category, subject, count = 20) {
  return Array.from({ length: count }, () => aReview({ product_id: id, product_category, review_body: text(subject) }));
}

/** Trains on a shop and the product together, as a run does, and gives the product's findings. */
async function findingsOf(reviews, categoryOf = (category) => category) {
  const shop = Object.entries(SUBJECTS).flatMap(([category, subject]) =>
    [...Array(8).keys()].flatMap((i) => reviewsOf(`${category}${i}`, categoryOf(category), subject)),
  );
  const { model } = await trainCategoryModel(trainingSetOf([...shop, ...reviews], 1), { minCategorySize: 10 }, fitHere);
  const tone = (corpus) => new Float32Array(corpus.size);
  const examiner = { judge: new CategoryJudge(model), tone, meaning: null, seed: 1, falseDiscoveryRate: 0.05 };
  return (await examine([new Product(reviews)], examiner))[0].findings;
}

function withStray(category, subject, review_body) {
  const stray = aReview({ review_id: 'STRAY', product_id: 'P', product_category: category, review_body });
  return [...reviewsOf('P', category, subject), stray];
}

test('flags a review about something else, with where it belongs and the words that tell', async () => {
  const [finding, ...others] = await findingsOf(withStray('Toys', 'toy', text('drill')));
  expect(others).toEqual([]);
  expect(finding).toMatchObject({ kind: 'misfiled_review', review_id: 'STRAY', suggested_category: 'Tools' });
  expect(finding.reason).toMatch(/in Tools: it speaks of "drill.*other reviews speak of "toy/);
  expect(finding.evidence.quotes[0].review_id).toBe('STRAY');
});

test('flags it in a shop with one category too', async () => {
  const findings = await findingsOf(withStray('All', 'toy', text('drill')), () => 'All');
  expect(findings).toMatchObject([{ review_id: 'STRAY', suggested_category: null }]);
});

test.each([
  ['a review too short to tell', () => withStray('Toys', 'toy', wordsOf('drill', 4, random))],
  ['a review that says nothing in particular', () => withStray('Toys', 'toy', wordsOf('any', 30, random))],
  [
    'a review in another language',
    () =>
      withStray('Toys', 'toy', text('drill')).map((it) =>
        it.review_id === 'STRAY' ? it : { ...it, review_body: `it is what they have ${it.review_body}` },
      ),
  ],
  ['an e-book that reads like a book', () => reviewsOf('P', 'Ebooks', 'book')],
  ['the only product of its category', () => reviewsOf('P', 'Garden', 'drill')],
])('leaves alone %s', async (_, reviews) => {
  expect(await findingsOf(reviews())).toEqual([]);
});

test('flags a product in the wrong category once, however many reviews it brought to the training', async () => {
  const findings = await findingsOf(reviewsOf('P', 'Toys', 'snack', 60));
  expect(findings).toMatchObject([
    { kind: 'miscategorized_product', suggested_category: 'Food', evidence: { agreeing_reviews: 60 } },
  ]);
});

test('a finding keeps its id when the product gains reviews', async () => {
  const reviews = withStray('Toys', 'toy', text('drill'));
  const [[first], [second]] = [
    await findingsOf(reviews),
    await findingsOf([...reviews, ...reviewsOf('P', 'Toys', 'toy')]),
  ];
  expect(second.id).toBe(first.id);
});
