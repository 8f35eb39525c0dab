import type { Explanations } from '../../analysis/topics/explanations';
import type { TopicMonth } from '../../analysis/topics/topic-tally';
import { measuredTopics } from '../../analysis/topics/topic-tally';
import { sumBy } from '../../support/numbers';
import { loadTopicModel } from '../../workspace/model-store';
import type { ObjectStore } from '../../workspace/ports';
import type { ProductDigest } from '../../workspace/product-table';
import { runKeys } from '../../workspace/run';
import type { ModelSummaries } from '../../workspace/summary';
import { readTable } from '../../workspace/tables/stored-tables';
import type { Run } from '../run';
import { categoryRemarks } from './category-remarks';

/** Joins what the sample says, which the topic model holds, with what the tables count. */
export async function gatherExplanations(
  store: ObjectStore,
  run: Run,
  models: ModelSummaries,
  largest: ProductDigest[],
  withFindings: ProductDigest[],
): Promise<{ explanations: Explanations; contradicting_reviews: number }> {
  const { table } = runKeys(run.run_id);
  const tally = await readTable<TopicMonth & { contradicting: number }>(store, [table('topic_months')]);
  const plainest = await readTable<{ contradiction: string }>(store, [table('contradictions')], {
    sql: 'FROM stored ORDER BY plainness DESC, review_id',
  });
  const { sides, categories } = await loadTopicModel(store, models.topics?.id);
  const descriptions = Object.values(sides).flatMap(({ topics }) => topics);
  const remarksOf = await categoryRemarks(store, run.run_id, models, [...largest, ...withFindings]);
  const explanations = {
    topics: measuredTopics(descriptions, tally),
    clouds: { bad: sides.bad?.clouds, good: sides.good?.clouds },
    categories: categories.map((words) => ({ ...words, ...remarksOf(words.category) })),
    contradictions: plainest.map(({ contradiction }) => JSON.parse(contradiction)),
    largest_products: largest.map(({ product_id }) => product_id),
  };
  return { explanations, contradicting_reviews: sumBy(tally, (row) => row.contradicting) };
}
