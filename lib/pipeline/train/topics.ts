import type { TrainingSet } from '../../analysis/models/training-set';
import { vaderTone } from '../../analysis/models/vader';
import { SIDES } from '../../analysis/topics/explanations';
import { REVIEWS_PER_TOPIC, type TopicFitter } from '../../analysis/topics/side-topics';
import { type TopicReview, trainTopicModel } from '../../analysis/topics/topic-model';
import { meanOf, rounded } from '../../support/numbers';
import { saveModel } from '../../workspace/model-store';
import type { ObjectStore } from '../../workspace/ports';
import type { Skipped, TopicModelSummary } from '../../workspace/summary';
import type { RunSettings } from '../settings';

export async function trainTopics(
  store: ObjectStore,
  { corpus, reviews }: TrainingSet,
  settings: RunSettings,
  fitter: TopicFitter,
): Promise<{ summary: TopicModelSummary | null; skipped: Skipped[] }> {
  if (corpus.size === 0) {
    return { summary: null, skipped: [{ analysis: 'topics', reason: 'The reviews have no text to learn from.' }] };
  }
  // The stored sample has the ids and dates that the classifiers have no use for.
  const sample = { corpus, reviews: reviews as unknown as TopicReview[], happiness: () => vaderTone(corpus) };
  const model = await trainTopicModel(sample, settings, fitter);
  const sides = Object.entries(model.sides).map(([side, { topics, clouds }]) => {
    const coherence = rounded(meanOf(topics.map((topic) => topic.coherence)) ?? 0);
    return [side, { topics: topics.length, training_reviews: clouds.reviews, coherence }];
  });
  return {
    summary: { id: await saveModel(store, 'topics', model), sides: Object.fromEntries(sides) },
    skipped: SIDES.filter((side) => !model.sides[side]).map((side) => ({
      analysis: `topics_of_${side}_reviews`,
      reason: `They need ${2 * REVIEWS_PER_TOPIC} ${side} reviews that have words in common.`,
    })),
  };
}
