import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { progressLine } from '../../lib/cli/terminal-progress';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { DEMO_STORIES, demoReviews } from '../../lib/reviews/demo/generate';
import { sum } from '../../lib/support/numbers';
import { runKeys } from '../../lib/workspace/run';
import { readTable } from '../../lib/workspace/tables/stored-tables';
import { json, jsonLines, reviewops } from '../support/cli';
import { aReview, tsvOf } from '../support/reviews';
import { temporaryFile, temporaryFolder } from '../support/temporary';

const findingsOf = (summary) => readFileSync(summary.paths.findings, 'utf8');
const runOn = (reviews, workspace = temporaryFolder(), ...flags) =>
  json(workspace, 'run', temporaryFile('reviews.tsv', tsvOf(reviews)), ...flags);

describe('after the demo', () => {
  const workspace = temporaryFolder();
  const reviews = demoReviews();
  let summary;
  beforeAll(() => {
    summary = json(workspace, 'demo', '--threads', '2');
  });

  test('each story is found, and no other product is named', () => {
    const found = jsonLines(findingsOf(summary));
    const named = (kind) =>
      found
        .filter((it) => it.kind === kind)
        .map((it) => it.review_id ?? it.product_id)
        .sort();
    const { rating_decline: decline, language_shift: shift, miscategorized_product, misfiled_review } = DEMO_STORIES;
    expect(named('rating_decline')).toEqual([decline.product_id]);
    // The decline has a cause, which its reviews name.
    expect(new Set(named('language_shift'))).toEqual(new Set([decline.product_id, shift.product_id]));
    expect(named('miscategorized_product')).toEqual([miscategorized_product.product_id]);
    expect(named('misfiled_review')).toEqual(misfiled_review.review_ids);
    expect(summary).toMatchObject({ synthetic: true, rows: { read: reviews.length, kept: reviews.length } });
  });

  test('one thread, on the rows in reverse order, gives identical findings', () => {
    expect(findingsOf(runOn(reviews.toReversed(), undefined, '--threads', '1'))).toBe(findingsOf(summary));
  });

  test('the profile has the figures of each month and category', async () => {
    const profile = await readTable(new FolderStore(workspace), [runKeys(summary.run_id).table('profile')]);
    const { month, category, ...figures } = profile[0];
    const cell = reviews.filter((it) => it.review_date.startsWith(month) && it.product_category === category);
    const ids = cell.map((it) => it.product_id);
    const mean = (of) => expect.closeTo(cell.reduce((total, it) => total + of(it), 0) / cell.length);
    expect(figures).toEqual({
      reviews: cell.length,
      rated_reviews: cell.length,
      products: new Set(ids).size,
      products_with_several_reviews: new Set(ids.filter((id, i) => ids.indexOf(id) < i)).size,
      mean_length: mean((it) => it.review_body.length),
      mean_stars: mean((it) => it.star_rating),
    });
  });

  test('classify gives a line for each row, in order', () => {
    const rows = [reviews[900], reviews[3], aReview({ review_id: 'EMPTY', star_rating: 3 }), reviews[3]];
    const lines = jsonLines(
      reviewops(['classify', temporaryFile('a.tsv', tsvOf(rows)), '-w', workspace, '--json']).stdout,
    );
    expect(lines.map((line) => line.review_id)).toEqual(rows.map((row) => row.review_id));
    expect(json(workspace, 'classify', '--text', 'The kettle leaks. Terrible, I returned it.')).toEqual({
      review_id: null,
      category: { label: 'Kitchen', probability: expect.any(Number) },
      sentiment: { label: 'negative', probability: expect.any(Number) },
    });
  });

  test('evaluate scores against the labels it is given', () => {
    const kitchen = reviews.filter((it) => it.product_id === DEMO_STORIES.rating_decline.product_id);
    const scoreAs = (product_category) =>
      json(workspace, 'evaluate', temporaryFile('a.tsv', tsvOf(kitchen.map((it) => ({ ...it, product_category })))));
    expect(scoreAs('kitchen').category.accuracy).toBeGreaterThan(0.8);
    expect(scoreAs('Electronics').category.accuracy).toBeLessThan(0.2);
    expect(scoreAs('Unheard of')).toMatchObject({ category: null, unknown_category: kitchen.length });
  });
});

const shop = demoReviews().filter((it) => /P(101|102|301)$/.test(it.product_id));

test('train fits only the task asked for, and publishes no run', () => {
  const workspace = temporaryFolder();
  const { models } = json(workspace, 'train', temporaryFile('a.tsv', tsvOf(shop)), '--task', 'sentiment');
  expect(models.sentiment.held_out.auc).toBeGreaterThan(0.8);
  expect(json(workspace, 'classify', '--text', 'Lovely').category).toBeNull();
  expect(readdirSync(join(workspace, 'runs'))).toEqual([]);
});

test('compare ranks the learners and baselines, and train can use its winner', () => {
  const [path, workspace] = [temporaryFile('a.tsv', tsvOf(shop)), temporaryFolder()];
  const { leaderboard, winner } = json(workspace, 'compare', path, '--task', 'sentiment', '--folds', '3');
  expect(leaderboard.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['svm', 'naive-bayes', 'vader', 'majority']),
  );
  const other = winner === 'svm' ? 'blend' : 'svm';
  const idWith = (name) => json(workspace, 'train', path, '--sentiment-learner', name).models.sentiment.id;
  expect(idWith(winner)).not.toBe(idWith(other));
});

test.each([
  ['dates', { review_date: null }, { rating_decline: /no dates/, language_shift: /no dates/ }],
  ['text', { review_body: null, review_headline: null }, { misfiled_review: /no text/, language_shift: /no text/ }],
  ['categories', { product_category: null }, { miscategorized_product: /two categories/ }],
  ['products', { product_id: null, product_parent: null, product_title: null }, { rating_decline: /no product ids/ }],
])('a run without %s skips what needs them, and says why', (_, lacking, expected) => {
  const { skipped, findings } = runOn(shop.map((it) => ({ ...it, ...lacking })));
  const reasons = Object.fromEntries(skipped.map(({ analysis, reason }) => [analysis, reason]));
  for (const [analysis, pattern] of Object.entries(expected)) expect(reasons[analysis]).toMatch(pattern);
  expect(findings.rating_decline).toBe(expected.rating_decline ? 0 : 1);
});

test('many rejected rows are the first thing that a run says', () => {
  const path = temporaryFile('torn.tsv', tsvOf(shop.slice(0, 40)) + `${'torn\t'.repeat(30)}\n`.repeat(10));
  const { stdout } = reviewops(['run', path, '-w', temporaryFolder()]);
  expect(stdout).toMatch(/^\nWarning: torn\.tsv: 10 of 50 rows \(20%\) were rejected/);
  expect(stdout).toMatch(/rejects in .*rejects\.jsonl/);
});

test('a second run says what is new and what is gone, and old runs are pruned', () => {
  const workspace = temporaryFolder();
  const first = runOn(shop, workspace);
  const second = runOn(
    shop.filter((it) => it.review_date < '2025-03'),
    workspace,
    '--keep-runs',
    '1',
  );
  expect(second.changes).toMatchObject({ previous_run_id: first.run_id, new: 0 });
  expect(second.changes.gone).toBe(sum(Object.values(first.findings)) - sum(Object.values(second.findings)));
  expect(second.changes.gone).toBeGreaterThan(0);
  expect(readdirSync(join(workspace, 'runs'))).toEqual([second.run_id]);
  expect(readdirSync(join(workspace, 'staged'))).toHaveLength(1);
});

test.each([
  [['run', 'missing.tsv'], /missing\.tsv does not exist/],
  [['demo', '--sample', '7'], /--sample: /],
  [['demo', '--category-learner', 'oracle'], /no category learner named "oracle".*svm/],
  [['classify', '--text', 'hello'], /no model yet/],
  [['frobnicate'], /unknown command/],
])('%j is bad usage', (args, message) => {
  const { status, stdout, stderr } = reviewops([...args, '-w', temporaryFolder(), '--json']);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
});

test('progress shows the rate and the time left', () => {
  expect(progressLine('analyze', 25_000, 100_000, 'reviews', 25)).toMatch(/25% {2}1,000 reviews\/s, 1 min 15 s left$/);
});
