import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { classify, run } from '../../lib';
import { demoReviews } from '../../lib/reviews/demo/generate';
import { tsvOf } from '../support/reviews';
import { temporaryFile, temporaryFolder } from '../support/temporary';

const shop = demoReviews().filter((it) => /P(101|102|301)$/.test(it.product_id) && it.review_date > '2025');
const paths = [temporaryFile('reviews.tsv', tsvOf(shop))];

test('two runs of one program take turns in a workspace, whose models then classify a file', async () => {
  const workspace = temporaryFolder();
  const notes = [];
  const progress = { begin: () => () => {}, end() {}, note: (message) => notes.push(message) };

  const summaries = await Promise.all([1, 2].map((seed) => run({ paths, workspace, seed, threads: 1, progress })));

  expect(summaries.map(({ rows }) => rows.kept)).toEqual([shop.length, shop.length]);
  expect(notes).toEqual([expect.stringContaining('waiting')]);
  expect(readdirSync(join(workspace, 'runs'))).toHaveLength(2);
  expect((await classify({ workspace, paths })).map((it) => it.review_id)).toEqual(shop.map((it) => it.review_id));
});

test.each([
  [{ sampleCap: 5 }, /^sampleCap: Too small/],
  [{ ratingScale: 1 }, /^ratingScale: Too small/],
  [{ threads: 0 }, /^threads: Too small/],
  [{ sampleCup: 500 }, /Unrecognized key: "sampleCup"/],
  [{ paths: 'reviews.tsv' }, /"paths" must be a list/],
])('%j is refused by the name that the program used', async (options, message) => {
  await expect(run({ paths, workspace: temporaryFolder(), ...options })).rejects.toThrow(message);
});
