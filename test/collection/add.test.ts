import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { DEMO_STORIES } from '../../lib/reviews/demo/generate';
import { runKeys } from '../../lib/workspace/run';
import { readTable } from '../../lib/workspace/tables/stored-tables';
import { json, jsonLines, reviewops } from '../support/cli';
import { aReview } from '../support/reviews';
import { temporaryFile, temporaryFolder } from '../support/temporary';
import { copyOf, expectSameResults, fileOf, resultsOf, reviewsIn, shop } from './support';

const kettle = DEMO_STORIES.rating_decline.product_id;
const isLate = (it) => it.product_id === kettle && it.review_date > '2025-02';
const [early, late] = [shop.filter((it) => !isLate(it)), shop.filter(isLate)];
const findingsOf = (summary) => jsonLines(readFileSync(summary.paths.findings, 'utf8'));
const changesOf = (summary) => JSON.parse(readFileSync(join(summary.paths.findings, '../changes.json'), 'utf8'));

const seed = temporaryFolder();
let before;

beforeAll(() => {
  before = json(seed, 'run', fileOf(early), '--seed', '3');
});

test('an add counts what is new, edited and repeated, scores only that, and keeps the models and settings', async () => {
  const workspace = copyOf(seed);
  const edit = { ...early[0], star_rating: 1, review_body: 'It fell apart.' };

  const summary = json(workspace, 'add', fileOf([...late, late[0], edit, ...early.slice(1, 6)]));

  expect(summary.collection).toEqual({ reviews: shop.length, added: late.length, edited: 1, unchanged: 5, removed: 0 });
  expect(summary.rows).toMatchObject({ read: late.length + 7, kept: late.length + 6, duplicates: 1 });
  expect(summary).toMatchObject({ models: before.models, training: { run_id: before.run_id, reason: null } });
  expect(summary.similar_products).toEqual({ as_of: before.started_at, reviews_since: late.length + 1 });
  const overlay = (name) => readTable(new FolderStore(workspace), [runKeys(summary.run_id).overlay(name)]);
  expect(await overlay('scores')).toHaveLength(late.length + 1);
  expect((await overlay('products')).map((it) => it.product_id).sort()).toEqual(
    [...new Set([kettle, edit.product_id])].sort(),
  );
  expect(json(workspace, 'graph', 'product', kettle).product.reviews).toBe(
    shop.filter((it) => it.product_id === kettle).length,
  );
  const news = findingsOf(summary).filter(({ id }) => changesOf(summary).new_ids.includes(id));
  expect(news).toContainEqual(expect.objectContaining({ kind: 'rating_decline', product_id: kettle }));
});

test('an old file added again undoes no edit, and a repeated add changes nothing', async () => {
  const workspace = copyOf(seed);
  const edit = fileOf([{ ...early[0], review_body: 'It fell apart.' }]);
  json(workspace, 'add', edit);
  const edited = await resultsOf(new FolderStore(workspace));

  const summary = json(workspace, 'add', edit, fileOf(early.slice(0, 50), 'old.tsv'), '--keep-runs', '1');

  expect(summary).toMatchObject({ collection: { added: 0, edited: 0, unchanged: 50 }, changes: { new: 0, gone: 0 } });
  expectSameResults(await resultsOf(new FolderStore(workspace)), edited);
  const stored = await readTable(new FolderStore(workspace), ['staged/']);
  expect(stored).toEqual([]);
});

test('two overlapping exports of short anonymous reviews count each once', () => {
  const rows = Array.from({ length: 100 }, (_, i) =>
    aReview({
      review_id: null,
      product_id: 'P',
      star_rating: 5,
      review_body: 'Good',
      review_date: `2024-01-${10 + (i >> 3)}`,
    }),
  );
  const workspace = temporaryFolder();
  json(workspace, 'add', fileOf(rows.slice(0, 80)));

  expect(json(workspace, 'add', fileOf(rows.slice(16))).collection).toMatchObject({
    reviews: 100,
    added: 20,
    unchanged: 64,
  });
});

test('product metadata that comes later completes the reviews that were there', async () => {
  const workspace = temporaryFolder();
  json(workspace, 'add', fileOf([aReview({ product_id: 'P', star_rating: 5, review_body: 'Good' })]));

  json(workspace, 'add', temporaryFile('meta.jsonl', '{"asin": "P", "title": "Lamp", "main_cat": "Home"}\n'));

  expect(await reviewsIn(workspace)).toMatchObject([{ product_title: 'Lamp', product_category: 'Home' }]);
});

test('--retrain gives the results of a run, and announces only what the new reviews brought', async () => {
  const [workspace, fresh] = [copyOf(seed), temporaryFolder()];
  // Without a category model, the filing findings go, on products that have not changed.
  const flags = ['--seed', '9', '--min-category-size', '5000'];

  const summary = json(workspace, 'add', fileOf(late), '--retrain', ...flags);

  json(fresh, 'run', fileOf(shop), ...flags);
  expectSameResults(await resultsOf(new FolderStore(workspace)), await resultsOf(new FolderStore(fresh)));
  expect(summary.training.reason).toBe('it was asked for');
  const { new_ids, gone } = changesOf(summary);
  const announced = [...findingsOf(summary).filter(({ id }) => new_ids.includes(id)), ...gone];
  expect(new Set(announced.map(({ product_id }) => product_id))).toEqual(new Set([kettle]));
  expect(summary.changes.by_retraining.new + summary.changes.by_retraining.gone).toBeGreaterThan(0);
});

test.each([
  ['the collection has doubled', early.map((it) => ({ ...it, review_id: `${it.review_id}b` })), [], /has grown from/],
  [
    'a new category is large enough',
    early.slice(0, 60).map((it) => ({ ...it, product_id: 'N', product_category: 'Garden' })),
    [],
    /learn Garden/,
  ],
  ['a training setting changes', late.slice(0, 1), ['--seed', '4'], /--seed changed/],
])('the models are trained again when %s', (_, reviews, flags, reason) => {
  const { stdout } = reviewops(['add', fileOf(reviews), '-w', copyOf(seed), ...flags]);

  expect(/The models were trained again, since .*/.exec(stdout)[0]).toMatch(reason);
});

test('a run that drops most reviews points to add, with a way to bring them back', () => {
  const workspace = copyOf(seed);

  const { warnings } = json(workspace, 'run', fileOf(late));

  const [, path] = /dropped .*"reviewops add" keeps them.*reviewops add (.*)$/.exec(warnings[0]);
  expect(json(workspace, 'add', path).collection.reviews).toBe(shop.length);
});

test('the demo costs a workspace none of its reviews, and lends it none', () => {
  const workspace = copyOf(seed);
  json(workspace, 'demo', '--keep-runs', '1', '--sample-cap', '300');

  const summary = json(workspace, 'add', fileOf(late), '--keep-runs', '2');

  expect(summary).toMatchObject({ collection: { reviews: shop.length }, changes: { previous_run_id: before.run_id } });
  expect(readdirSync(join(workspace, 'collection'))).toEqual([before.run_id]);
});
