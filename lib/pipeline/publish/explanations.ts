import { type Gathered, gather, nothingGathered } from '../../analysis/topics/explainer';
import type { Explanations } from '../../analysis/topics/explanations';
import { measuredTopics } from '../../analysis/topics/topic-tally';
import { loadTopicModel } from '../../workspace/model-store';
import type { ObjectStore } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import { shardDocuments } from '../../workspace/shard-documents';
import type { ModelSummaries } from '../../workspace/summary';
import type { Run } from '../run';

/** Joins what the sample says, which the topic model holds, with what the shards counted. */
export async function gatherExplanations(
  store: ObjectStore,
  run: Run,
  models: ModelSummaries,
): Promise<{ explanations: Explanations; contradicting_reviews: number }> {
  let gathered = nothingGathered();
  for await (const part of shardDocuments<Gathered>(store, run, runKeys(run.run_id).gathered)) {
    gathered = gather(gathered, part);
  }
  const { sides, categories } = await loadTopicModel(store, models.topics?.id);
  const descriptions = Object.values(sides).flatMap(({ topics }) => topics);
  const explanations = {
    topics: measuredTopics(descriptions, gathered.tally),
    clouds: { bad: sides.bad?.clouds, good: sides.good?.clouds },
    categories,
    contradictions: gathered.contradictions,
    largest_products: gathered.largest.map(([id]) => id),
  };
  return { explanations, contradicting_reviews: gathered.contradicting_reviews };
}
