import { existsSync, readFileSync, truncateSync } from 'node:fs';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { DEMO_STORIES } from '../../lib/reviews/demo/generate';
import { jsonOfReport } from '../../lib/web/render';
import { json, jsonLines, reviewops } from '../support/cli';
import { temporaryFolder } from '../support/temporary';
import { copyOf, expectSameResults, fileOf, filesHolding, resultsOf, reviewsIn, shop } from './support';

const seed = temporaryFolder();
const extra = shop
  .slice(0, 5)
  .map((it) => ({ ...it, review_id: `${it.review_id}-x`, product_id: 'EXTRA', review_body: 'A quokka ate it.' }));
let first;

beforeAll(() => {
  const rejected = { ...shop[0], review_id: 'BAD', customer_id: 'C-WRITER', star_rating: 'many' };
  first = json(seed, 'run', fileOf([...shop, rejected]));
  const edit = { ...shop[7], review_body: 'An edit about a quokka.' };
  json(seed, 'add', fileOf([...extra, edit, shop[8]], 'extra.tsv'));
});

test('a review leaves all that is stored, older runs and the topic model too, and does not come back', async () => {
  const workspace = copyOf(seed);
  const [misfiled] = DEMO_STORIES.misfiled_review.review_ids;
  const { topics } = JSON.parse(readFileSync(first.paths.explanations, 'utf8'));
  const ids = [misfiled, topics[0].quotes[0].review_id];
  expect(await filesHolding(workspace, misfiled)).toContain(`runs/${first.run_id}/findings.csv`);
  expect(await filesHolding(workspace, ids[1])).toContainEqual(expect.stringContaining('models/topics-'));

  const summary = json(workspace, 'forget', '--review', ...ids);

  expect(summary).toMatchObject({ collection: { removed: 2 }, training: { reason: null } });
  for (const id of ids) expect(await filesHolding(workspace, id)).toEqual([]);
  const older = (path) => readFileSync(path.replace(seed, workspace), 'utf8');
  expect(jsonLines(older(first.paths.findings))).toHaveLength(
    jsonLines(readFileSync(first.paths.findings, 'utf8')).length - 1,
  );
  expect(JSON.parse(jsonOfReport(older(first.paths.report))).summary.run_id).toBe(first.run_id);

  for (const command of ['add', 'run']) {
    expect(json(workspace, command, fileOf(shop)).rows.filtered).toBe(2);
    expect(await filesHolding(workspace, misfiled)).toEqual([]);
  }
});

test("a customer's reviews go, with their rejected rows, and so do those that they write later", async () => {
  const workspace = copyOf(seed);
  const written = (review_id) => ({
    ...shop[0],
    review_id,
    customer_id: 'C-WRITER',
    review_body: 'My name is on this.',
  });
  json(workspace, 'add', fileOf([written('W1'), written('W2')]));
  expect(await filesHolding(seed, 'C-WRITER')).toContainEqual(expect.stringContaining('reject'));
  const tooLargeToRewrite = first.paths.findings.replace(seed, workspace);
  truncateSync(tooLargeToRewrite, 2 ** 28);

  expect(json(workspace, 'forget', '--customer', 'C-WRITER').collection.removed).toBe(2);
  expect(existsSync(tooLargeToRewrite)).toBe(false);
  expect(json(workspace, 'add', fileOf([written('W3')])).collection.added).toBe(0);

  for (const text of ['C-WRITER', 'My name is on this']) expect(await filesHolding(workspace, text)).toEqual([]);
});

test('without a file the collection is as it was before it: what another file holds stays, and an edit is undone', async () => {
  const [workspace, without] = [copyOf(seed), copyOf(seed)];

  expect(json(workspace, 'forget', '--file', 'extra.tsv').collection).toMatchObject({
    removed: extra.length,
    edited: 1,
  });

  json(without, 'run', fileOf(shop), '--keep-models');
  expectSameResults(await resultsOf(new FolderStore(workspace)), await resultsOf(new FolderStore(without)));
  expect(await reviewsIn(workspace)).toHaveLength(shop.length);
  expect(await filesHolding(workspace, 'quokka')).toEqual([]);
});

test.each([
  [[], /Name a review, a customer or a file/],
  [['--file', 'other.tsv'], /no file named "other.tsv".*reviews.tsv and extra.tsv/],
])('forget %j is refused', (flags, message) => {
  expect(reviewops(['forget', ...flags, '-w', copyOf(seed)])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
