import { readFileSync } from 'node:fs';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { demoReviews } from '../../lib/reviews/demo/generate';
import { readProductDigest } from '../../lib/workspace/product-table';
import { runKeys } from '../../lib/workspace/run';
import { RunTables } from '../../lib/workspace/run-tables';
import { readTable } from '../../lib/workspace/tables/stored-tables';
import { json } from '../support/cli';
import { temporaryFile, temporaryFolder } from '../support/temporary';
import { aReview, times } from './factories';

async function runOn(reviews, ...flags) {
  const workspace = temporaryFolder();
  const file = temporaryFile('reviews.jsonl', reviews.map((review) => JSON.stringify(review)).join('\n'));
  const summary = json(workspace, 'run', file, ...flags);
  const store = new FolderStore(workspace);
  const run = await RunTables.open(store, summary.run_id);
  return {
    summary,
    explanations: JSON.parse(readFileSync(summary.paths.explanations, 'utf8')),
    scores: await readTable(store, [runKeys(run.runId).table('scores')]),
    digestOf: (id) => readProductDigest(store, run, id),
  };
}

/** Of one category and one month, which keeps the run short. */
const shop = demoReviews()
  .filter(({ product_category }) => product_category === 'Kitchen')
  .map((review) => ({ ...review, review_date: '2024-05-01' }));

test('a run explains every review and product, and lists a text that contradicts its stars', async () => {
  const mistaken = { ...shop.find((review) => review.star_rating === 5 && review.review_body.length > 200) };
  Object.assign(mistaken, { review_id: 'mistaken', star_rating: 1 });
  const product_id = `it's "odd"`;
  const own = times(40, (i) => aReview(i < 8 ? `Lid ${i} leaks.` : `Fine ${i}.`, i < 8 ? 1 : 5, { product_id }));
  const { summary, explanations, scores, digestOf } = await runOn([...shop, ...own, mistaken], '--topics', '3');

  expect(explanations.topics.map(({ side }) => side)).toEqual(['bad', 'bad', 'bad', 'good', 'good', 'good']);
  for (const { id, reviews } of explanations.topics)
    expect(scores.filter(({ topic }) => topic === id)).toHaveLength(reviews);
  expect(explanations.contradictions.map(({ quote }) => quote.review_id)).toContain('mistaken');
  expect(scores.filter((row) => row.contradicts_stars)).toHaveLength(summary.sentiment.contradicting_reviews);
  expect(summary.vine.non_vine.reviews).toBeGreaterThan(0);
  expect(await digestOf(product_id)).toMatchObject({ reviews: 40, mean_stars: 4.2 });
  expect(await digestOf('unknown')).toBeNull();
});

test('without stars VADER scores the reviews, topics are still found, and the summary says what was skipped', async () => {
  const { summary, explanations, scores } = await runOn(shop.map(({ star_rating, ...review }) => review));

  expect(summary).toMatchObject({ sentiment: { scored_by: 'vader' }, models: { sentiment: null }, vine: null });
  expect(summary.skipped.map(({ analysis }) => analysis)).toEqual(
    expect.arrayContaining(['complaints_and_praises', 'vine_bias']),
  );
  expect(new Set(explanations.topics.map(({ side }) => side))).toEqual(new Set(['bad', 'good']));
  expect(scores.every((row) => row.positive_probability > 0 && row.contradicts_stars === null)).toBe(true);
});
