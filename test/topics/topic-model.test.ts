import { corpusOf } from '../../lib/analysis/text/corpus';
import { coherence } from '../../lib/analysis/topics/coherence';
import { fitTopics } from '../../lib/analysis/topics/lda';
import { mainTopicsOf } from '../../lib/analysis/topics/topic-finder';
import { trainTopicModel } from '../../lib/analysis/topics/topic-model';
import { measuredTopics } from '../../lib/analysis/topics/topic-tally';
import { aReview, PLANTED, plantedReviews, times } from './factories';

const modelOf = (reviews, settings = {}) =>
  trainTopicModel({ corpus: corpusOf(reviews), reviews }, { topics: 4, seed: 1, ...settings }, async (problem) =>
    fitTopics(problem),
  );
const sorted = (lists) => lists.map((words) => words.toSorted().join(' ')).sort();

test.each([1, 2, 3])('planted topics are recovered in real words, with seed %i', async (seed) => {
  const { sides } = await modelOf(plantedReviews(60, seed), { seed });
  for (const side of ['bad', 'good']) {
    const found = sides[side].topics.map(({ words }) => words.slice(0, 8));
    expect(sorted(found)).toEqual(sorted(PLANTED[side].map((topic) => topic.split(' '))));
  }
});

test('new reviews get the topic that was planted in them, and one that says nothing gets none', async () => {
  const mainTopics = mainTopicsOf((await modelOf(plantedReviews(60))).sides);
  const reviews = [...plantedReviews(20, 9), aReview('Love it!', 5)];
  const topics = mainTopics(corpusOf(reviews), reviews, new Float32Array(reviews.length));

  expect(topics.pop()).toBeNull();
  expect(new Set(topics.map(({ id }) => id)).size).toBe(8);
  expect(new Set(topics.map(({ id }, i) => `${reviews[i].planted} is ${id}`)).size).toBe(8);
});

test('the text decides the side of a review with three stars or none', async () => {
  const mainTopics = mainTopicsOf((await modelOf(plantedReviews(60))).sides);
  const reviews = [3, null, null].map((stars) => aReview('zipper seam espresso crema', stars));
  const topics = mainTopics(corpusOf(reviews), reviews, Float32Array.of(0.1, 0.9, 0.5));
  expect(topics.map((topic) => topic?.side)).toEqual(['bad', 'good', undefined]);
});

test('a small sample gets fewer topics than were asked for, or none', async () => {
  const reviews = plantedReviews(20).filter((review, i) => review.star_rating === 5 || i < 30);
  const { sides } = await modelOf(reviews, { topics: 10 });
  expect([sides.bad, sides.good.topics.length]).toEqual([undefined, 3]);
});

test("a category's terms are followed from year to year", async () => {
  const year = (date, word) => times(40, () => aReview(`The kettle has a ${word}`, 4, { review_date: date }));
  const { categories } = await modelOf([...year('2023-03-01', 'whistle'), ...year('2024-03-01', 'thermostat')]);
  expect(categories[0].years).toMatchObject([
    { year: '2023', reviews: 40, top: [{ term: 'kettle' }, { term: 'whistle' }], rising: [] },
    { year: '2024', rising: ['thermostat'], falling: ['whistle'] },
  ]);
});

test.each([
  ['always meet', [[0, 1], [0, 1], [2], [2]], 1],
  ['meet by chance', [[0, 1], [0], [1], [2]], 0],
  ['never meet', [[0], [1], [2]], -1],
  ['meet in one of four documents', [[0, 1], [0], [2], [2]], 0.5],
])('words that %s have the NPMI that the formula gives', (_, documents, expected) => {
  const starts = Int32Array.from([...documents, []], (_, i) => documents.slice(0, i).flat().length);
  expect(coherence({ words: Int32Array.from(documents.flat()), starts, vocabulary: 3 }, [0, 1])).toBeCloseTo(expected);
});

test("the months' sums add up to a topic's size, months and effect on the mean", () => {
  const whole = [
    { topic: 'bad-1', month: '2024-02', reviews: 1, rated: 1, stars: 1 },
    { topic: 'bad-1', month: '2024-01', reviews: 1, rated: 1, stars: 2 },
    { topic: 'bad-1', month: null, reviews: 1, rated: 0, stars: 0 },
    { topic: null, month: '2024-02', reviews: 2, rated: 2, stars: 9 },
  ];
  expect(measuredTopics([{ id: 'bad-1' }, { id: 'bad-2' }], whole)).toEqual([
    { id: 'bad-1', reviews: 3, mean_stars: 1.5, star_effect: 3 - 4.5, months: { '2024-01': 1, '2024-02': 1 } },
  ]);
});
