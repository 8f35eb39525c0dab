import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { postponeTraining } from '../../lib/pipeline/decide/pinned';
import { loadRun } from '../../lib/pipeline/run';
import { seededRandom } from '../../lib/support/random';
import { readServing } from '../../lib/workspace/serving-store';
import { json } from '../support/cli';
import { aReview, wordsOf } from '../support/reviews';
import { temporaryFolder } from '../support/temporary';
import { fileOf } from './support';

const random = seededRandom(1);
const fileFor = (...categories) =>
  fileOf(
    categories.flatMap((product_category) =>
      Array.from({ length: 60 }, (_, i) =>
        aReview({
          product_id: `${product_category}-${i % 10}`,
          product_category,
          review_body: wordsOf(product_category.toLowerCase(), 12, random),
        }),
      ),
    ),
  );

const workspace = temporaryFolder();
const store = new FolderStore(workspace);

test('a model that knows more categories takes over with no split test', async () => {
  json(workspace, 'run', fileFor('Auto', 'Baby'), '--min-category-size', '20', '--promotion', 'split-test');

  const { models } = json(workspace, 'add', fileFor('Toys'), '--promotion', 'split-test');

  const { category, test, history } = await readServing(store);
  expect([category, test]).toEqual([models.category.id, null]);
  expect(history[0].reason).toMatch(/100.0%, and the champion's 66.7%. Only it knows Toys/);
});

test('training that was put off is made up for by the next run, though no rule calls for it', async () => {
  const run = await loadRun(store, json(workspace, 'add', fileFor('Toys'), '--retrain').run_id);
  await postponeTraining(store, run, run.follows, 'there was no machine');

  expect(json(workspace, 'add', fileFor('Auto')).training.reason).toBe('it was asked for');
});
