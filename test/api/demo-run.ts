import { demoReviews } from '../../lib/reviews/demo/generate';
import { readDocument } from '../../lib/workspace/documents';
import { CURRENT_KEY, runKeys } from '../../lib/workspace/run';
import { jsonLines } from '../support/cli';
import { tsvOf } from '../support/reviews';

// One month, so that a run is short.
const reviews = demoReviews(1)
  .filter((_, index) => index % 5 === 0)
  .map((review) => ({ ...review, review_date: '2024-03-15' }));

export const REVIEWS_TSV = tsvOf(reviews);

/** What `apiContract` needs to know of a store's current run on those reviews. */
export async function factsOf(store) {
  const { run_id } = await readDocument(store, CURRENT_KEY);
  const findings = jsonLines(String(await store.read(runKeys(run_id).findings)));
  return { findings, customer_id: reviews.find(({ star_rating }) => star_rating === 5).customer_id };
}

/** Plays a split test in which people confirm all of one variant's answers and none of the other's. */
export async function favour(api, winner, count = 100) {
  const results = await api.classify(reviews.slice(0, count).map(({ review_body }) => ({ review_body })));
  for (const { prediction_id, variant, category } of results) {
    await api.post('/v1/feedback', { prediction_id, category: variant === winner ? category.label : 'Boats' });
  }
  return results;
}
