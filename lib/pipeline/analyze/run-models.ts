import { Classifier } from '../../analysis/models/classifier';
import { toneOf } from '../../analysis/models/tone';
import { vaderTone } from '../../analysis/models/vader';
import type { ExplainingModels } from '../../analysis/topics/explainer';
import { mainTopicsOf } from '../../analysis/topics/topic-finder';
import { CategoryJudge } from '../../detectors/category-judge';
import { readDocument } from '../../workspace/documents';
import { loadModel, loadTopicModel } from '../../workspace/model-store';
import type { ObjectStore } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import type { TrainedModels } from '../../workspace/summary';

/** A run's models, ready to score. */
export interface RunModels extends ExplainingModels {
  judge: CategoryJudge | null;
}

/** A worker or a warm Lambda analyzes many shards of one run, and loads its models once. */
let latest: { key: string; models: RunModels } | undefined;

export async function loadRunModels(store: ObjectStore, runId: string): Promise<RunModels> {
  const { judge, summaries } = await readDocument<TrainedModels>(store, runKeys(runId).models);
  const key = JSON.stringify([judge, summaries.sentiment?.id, summaries.topics?.id]);
  if (latest?.key !== key) {
    latest = undefined;
    const sentiment = summaries.sentiment && (await loadModel<'sentiment'>(store, summaries.sentiment.id));
    const { sides } = await loadTopicModel(store, summaries.topics?.id);
    const topics = Object.values(sides).flatMap((side) => side.topics);
    const models = {
      judge: judge === null ? null : new CategoryJudge(await loadModel<'category'>(store, judge)),
      tone: sentiment ? toneOf(new Classifier(sentiment.classifier)) : vaderTone,
      isToneLearned: sentiment !== null,
      mainTopics: mainTopicsOf(sides),
      topicsById: new Map(topics.map(({ id, side, label }) => [id, { id, side, label }])),
    };
    latest = { key, models };
  }
  return latest.models;
}
