import { trainCategoryModel } from '../../lib/analysis/models/category-model';
import { trainingSetOf } from '../../lib/analysis/models/training-set';
import { compareModels } from '../../lib/experiments/gate';
import { admitted } from '../../lib/experiments/promotion';
import { afterAction, modelsNeeded, NOTHING_SERVED, opened } from '../../lib/experiments/serving';
import { reportOf } from '../../lib/experiments/verdict';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { release } from '../../lib/pipeline/release';
import { REVIEW_COLUMN_TYPES } from '../../lib/reviews/review';
import { seededRandom } from '../../lib/support/random';
import { writeDocument } from '../../lib/workspace/documents';
import { relabelled } from '../../lib/workspace/label-store';
import { saveModel } from '../../lib/workspace/model-store';
import { runKeys } from '../../lib/workspace/run';
import { writeTable } from '../../lib/workspace/tables/stored-tables';
import { aReview, fitHere, wordsOf } from '../support/reviews';
import { temporaryFolder } from '../support/temporary';
import { aTally, aTest, NOW } from './factories';

const champion = { ...NOTHING_SERVED, category: 'old', sentiment: 'tone' };
const testing = { ...champion, test: aTest({ challenger: 'rival' }) };
const demo = { ...champion, synthetic: ['old', 'tone'] };

function offer(serving, { promotion = 'auto', accuracy = 0.8, error = 0.01, learned = [], ...newcomers } = {}) {
  return admitted(
    serving,
    { run_id: 'run', synthetic: false, category: 'new', sentiment: 'new-tone', ...newcomers },
    { promotion, challengerShare: 0.3, splitTestDays: 7 },
    async () => accuracy && { reviews: 1000, champion: 0.8, newcomer: accuracy, error, learned },
    NOW,
  );
}

test.each([
  ['the first model takes over', NOTHING_SERVED, { promotion: 'split-test' }, 'new', /first/],
  ['one that is no worse takes over', champion, {}, 'new', /80.0%/],
  ['a worse one is held back', champion, { accuracy: 0.79 }, 'old', /79.0%/],
  ['a worse one does not get a test', champion, { accuracy: 0.79, promotion: 'split-test' }, 'old', /79.0%/],
  ['a worse one can be forced', champion, { accuracy: 0.5, promotion: 'force' }, 'new', /forced/],
  ["a real one replaces the demo's", demo, { accuracy: 0.1 }, 'new', /demo/],
  ["the demo's never replaces a real one", champion, { synthetic: true, accuracy: 1 }, 'old', /demo/],
  ['a damaged champion is replaced', champion, { accuracy: null }, 'new', /damaged/],
  ['a running test is left alone', testing, { accuracy: 0.82, promotion: 'split-test' }, 'old', /rival is running/],
])('%s', async (_, before, newcomer, category, reason) => {
  const after = await offer(before, newcomer);

  expect(after).toMatchObject({ category, test: before.test, sentiment: newcomer.synthetic ? 'tone' : 'new-tone' });
  expect(after.history).toEqual([
    expect.objectContaining({ champion: category, reason: expect.stringMatching(reason) }),
  ]);
});

test.each([
  ['a clear lead', champion, { accuracy: 0.86 }, ['promoted']],
  ['a lead that may be chance', champion, { accuracy: 0.86, error: 0.02 }, ['challenged']],
  ['a sure but small lead', champion, { accuracy: 0.815, error: 0.001 }, ['challenged']],
  ['a new category', champion, { learned: ['Toys'] }, ['promoted']],
  ['a new category at the cost of the others', champion, { accuracy: 0.7, learned: ['Toys'] }, ['held_back']],
  ['a clear lead during the test of another', testing, { accuracy: 0.86 }, ['promoted', 'retired']],
  ['a clear lead of the challenger itself', testing, { accuracy: 0.86, category: 'rival' }, ['promoted']],
])('where split tests are asked for, %s', async (_, before, newcomer, kinds) => {
  const { history, test } = await offer(before, { promotion: 'split-test', ...newcomer });

  expect([history.map(({ kind }) => kind), test !== null]).toEqual([kinds, kinds[0] === 'challenged']);
});

test('a challenger gets traffic once its test is opened, and a repeated release changes nothing', async () => {
  const challenged = await offer(champion, { promotion: 'split-test' });
  const running = opened(challenged, NOW);

  expect(challenged.test).toMatchObject({ challenger: 'new', share: 0.3, max_days: 7, started_at: null });
  expect(running.test.started_at).toBe(NOW.toISOString());
  expect(opened(await offer(running, { promotion: 'split-test' }), new Date())).toEqual(running);
});

test('rollbacks undo each change of champion in turn, and the withdrawn model does not come back', async () => {
  const twice = await offer(await offer(champion), { category: 'newer' });
  const once = afterAction(twice, 'rollback', null, NOW);
  const first = afterAction(once, 'rollback', null, NOW);

  expect(modelsNeeded(twice)).toEqual(['newer', 'new-tone', 'new', 'old']);
  expect([once.category, first.category, (await offer(first)).category]).toEqual(['new', 'old', 'old']);
  expect(() => afterAction(first, 'rollback', null, NOW)).toThrow(/nothing to roll back/);
});

test.each([
  ['evaluate', 1600, 'rival', 'promoted'],
  ['evaluate', 1200, 'old', 'retired'],
  ['evaluate', 1400, 'old', undefined],
  ['promote', 1400, 'rival', 'promoted'],
  ['rollback', 1600, 'old', 'retired'],
])('%s, with %i right against 1,400, leaves %s the champion', (action, correct, category, kind) => {
  const after = afterAction(testing, action, reportOf(testing.test, aTally([2000, 1400], [2000, correct]), NOW), NOW);

  expect([after.category, after.history[0]?.kind, after.test]).toEqual([category, kind, kind ? null : testing.test]);
});

describe('the gate', () => {
  const random = seededRandom(1);
  const shop = (categories, subjectOf) =>
    Array.from({ length: 600 }, (_, i) => {
      const [product, product_category] = [i % 60, categories[i % categories.length]];
      const review_body = wordsOf(subjectOf(product_category, product), 12, random);
      return aReview({ product_id: `P${product}`, product_category, review_body });
    });
  const trained = async (reviews) =>
    (await trainCategoryModel(trainingSetOf(reviews, 1), { minCategorySize: 10 }, fitHere)).model;

  test('gives no credit for products that a model has learned by heart', async () => {
    const reviews = shop(['A', 'B'], (_, product) => `own${product}q`);
    const model = await trained(reviews);

    expect(compareModels(model, model, reviews).newcomer).toBeLessThan(0.7);
  });

  test("goes by the team's labels, where a file has another category", async () => {
    const filed = shop(['Books', 'Toys', 'Books'], (_, product) => ['novel', 'doll', 'puzzle'][product % 3]);
    const labels = filed.flatMap(({ product_id }, i) =>
      i % 3 === 2 ? { product_id, review_id: null, category: 'Toys' } : [],
    );
    const store = new FolderStore(temporaryFolder());
    const keys = runKeys('run');
    await writeTable(store, `${keys.sample}0.parquet`, REVIEW_COLUMN_TYPES, filed);
    await writeDocument(store, keys.lesson, { labels });
    const releaseOn = async (reviews) => {
      const category = { id: await saveModel(store, 'category', await trained(reviews)) };
      return release(
        store,
        { summaries: { category } },
        { run_id: 'run', synthetic: false, settings: { promotion: 'auto' } },
      );
    };

    await releaseOn(filed);

    expect(await releaseOn(relabelled(filed, labels))).toMatchObject({ kind: 'promoted' });
  });

  test('matches categories by name, and counts one that a model lacks as missed', async () => {
    const subjectOf = (category) => category.slice(0, 3).toLowerCase();
    const wider = shop(['Auto', 'pet food', 'toys'], subjectOf);

    const comparison = compareModels(await trained(shop(['Pet_Food', 'Toys'], subjectOf)), await trained(wider), wider);

    // It gains on all the reviews of 20 products in 60, so there are 60 observations and not 600.
    const error = expect.closeTo(Math.sqrt(((1 / 3) * (2 / 3)) / 59), 6);
    expect(comparison).toEqual({ reviews: 600, champion: 2 / 3, newcomer: 1, error, learned: ['Auto'] });
  });
});
