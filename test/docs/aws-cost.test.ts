import { costTables } from '../../bench/aws/cost-tables';
import rates from '../../bench/aws/rates.json';
import { lineOf, touchedBy } from '../../bench/aws/run-bill';
import { expectTables } from './generated';

test("the manual's tables of cost are those that the rates give", () => {
  expectTables('aws-cost', costTables(rates));
});

test("a job's start-up is told from its rate", () => {
  const size = (reviews, processorSeconds, seconds) => ({
    reviews,
    day: { jobs: { merge: { processorSeconds, steps: { batch: { seconds } } } } },
  });
  expect(lineOf({ spark: [size(10, 130, 5), size(20, 160, 10)] }, 'day', 'merge')).toEqual({
    fixed: 100,
    perReview: 3,
  });
  expect(lineOf({ spark: [size(10, 130, 5), size(20, 125, 10)] }, 'day', 'merge').perReview).toBe(0.5);
});

test('a product is touched if any of its reviews is new', () => {
  expect(touchedBy({ productSizes: [[2, 7]] }, 500, 1000)).toBe(750);
});
