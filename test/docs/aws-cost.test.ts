import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { costTables } from '../../bench/aws/cost-tables';
import rates from '../../bench/aws/rates.json';
import { lineOf, touchedBy } from '../../bench/aws/run-bill';

const PAGE = join(__dirname, '../../docs/aws-cost.md');

test("the manual's tables of cost are those that the rates give", () => {
  const tables = costTables(rates);
  // They come first on the page.
  const current = readFileSync(PAGE, 'utf8').replace(/(?:^\|.*\n)+/gm, (written) => tables.shift() ?? written);
  if (process.env.UPDATE_DOCS) writeFileSync(PAGE, current);
  const unpadded = (page) => page.replace(/ +/g, ' ').replace(/-{3,}/g, '---');

  expect(unpadded(readFileSync(PAGE, 'utf8'))).toBe(unpadded(current));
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
