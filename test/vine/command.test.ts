import { readdirSync } from 'node:fs';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { readVineBias } from '../../lib/pipeline/aggregate/vine';
import { reviewops } from '../support/cli';
import { inputFolder, tabledRun } from '../support/stages';
import { temporaryFolder } from '../support/temporary';

let made = 0;
const review = (changes = {}) => ({
  review_id: `R${made++}`,
  product_id: 'P1',
  product_category: 'Toys',
  star_rating: 5,
  helpful_votes: 10,
  total_votes: 20,
  vine: 'N',
  ...changes,
});
const reviews = (count, fives, changes = {}) =>
  Array.from({ length: count }, (_, i) => review({ star_rating: i < fives ? 5 : 4, ...changes }));

const repeated = review({ vine: 'Y' });
const mixed = inputFolder({
  'a.jsonl': [repeated, review({ star_rating: 1 }), review({ product_id: 'P2', product_category: 'Books' })],
  'b.jsonl': [
    repeated,
    review({ total_votes: 19 }),
    review({ helpful_votes: 9 }),
    review({ helpful_votes: 0, total_votes: 0 }),
    review({ star_rating: null, review_body: 'Unrated' }),
    review({ vine: null }),
  ],
});

test('counts each review that meets the thresholds once, as a run does, and leaves no files', async () => {
  const [store, scratch] = [new FolderStore(temporaryFolder()), temporaryFolder()];
  const run = await tabledRun(store, mixed);

  const { stdout } = reviewops(['vine', mixed, '--json'], { cwd: scratch, env: { TMPDIR: scratch } });

  const { rows, ...bias } = JSON.parse(stdout);
  expect(bias).toMatchObject({
    vine: { reviews: 1, five_star: 1 },
    non_vine: { reviews: 2, five_star: 1 },
    unflagged: 1,
    within_products: { products: 1, non_vine: { reviews: 1, five_star: 0 } },
    categories: [{ category: 'Toys' }, { category: 'Books' }],
  });
  expect(rows).toMatchObject({ read: 9, duplicates: 1 });
  expect(bias).toEqual(await readVineBias(store, run.run_id));
  expect(readdirSync(scratch)).toEqual([]);
});

test('thresholds of zero take in reviews without votes', () => {
  const { stdout } = reviewops(['vine', mixed, '--json', '--vine-min-votes', '0', '--vine-min-helpful-share', '0']);

  expect(JSON.parse(stdout).non_vine).toMatchObject({ reviews: 5, five_star: 4 });
});

test.each([
  [
    'equal shares',
    [...reviews(60, 34, { vine: 'Y' }), ...reviews(14_477, 8212)],
    /Vine +60 +34 +57%\nOthers +14,477 +8,212 +57%\n\n.*no detectable difference/,
  ],
  ['no Vine review', reviews(10, 4), /Vine +0 +0 +-\nOthers +10 +4 +40%\n\n.*too few to tell\.\n$/],
])('describes %s', (_, rows, expected) => {
  expect(reviewops(['vine', inputFolder({ 'reviews.jsonl': rows })]).stdout).toMatch(expected);
});

test('a share above 1 is refused by the name of its flag', () => {
  expect(reviewops(['vine', mixed, '--vine-min-helpful-share', '50'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--vine-min-helpful-share'),
  });
});
