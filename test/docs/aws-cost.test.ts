import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { costTables } from '../../bench/aws/cost-tables';
import rates from '../../bench/aws/rates.json';
import { lineOf, RESULTS_SECONDS, touchedBy } from '../../bench/aws/run-bill';
import { expectTables } from './generated';

test("the manual's tables of cost are those that the rates give", () => {
  expectTables('aws-cost', costTables(rates));
});

test('they count publish and the case update as the benchmarks give them', () => {
  const page = readFileSync(join(__dirname, '../../docs/benchmarks.md'), 'utf8');
  const seconds = Array.from(page.matchAll(/^\| (?:publish|cases), of [^|]+\| (\d+)/gm), ([, cell]) => Number(cell));

  expect(RESULTS_SECONDS).toEqual({ first: seconds[0] + seconds[1], later: seconds[2] + seconds[3] });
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
