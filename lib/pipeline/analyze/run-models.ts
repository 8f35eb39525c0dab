import type { Encoder } from '../../analysis/encoder/encoder';
import { Reader } from '../../analysis/meaning/reader';
import { Classifier } from '../../analysis/models/classifier';
import type { Tone } from '../../analysis/models/tone';
import { toneOf } from '../../analysis/models/tone';
import { vaderTone } from '../../analysis/models/vader';
import type { ThemeBook } from '../../analysis/themes/theme-book';
import type { ExplainingModels } from '../../analysis/topics/explainer';
import { mainTopicsOf } from '../../analysis/topics/topic-finder';
import { CategoryJudge } from '../../detectors/category-judge';
import { readDocument } from '../../workspace/documents';
import { loadModel, loadTopicModel } from '../../workspace/model-store';
import type { EncoderShelf, ObjectStore } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import type { MeaningModelSummary, TrainedModels } from '../../workspace/summary';
import { readThemeBook } from '../../workspace/theme-store';

/** A run's models, ready to score. */
export interface RunModels extends ExplainingModels {
  judge: CategoryJudge | null;
  meaning: { reader: Reader; encoder: Encoder } | null;
}

/** A worker or a warm Lambda analyzes many shards of one run, and loads its models once. */
let latest: { key: string; models: RunModels } | undefined;

export async function loadRunModels(store: ObjectStore, runId: string, shelf: EncoderShelf): Promise<RunModels> {
  const { judge, summaries } = await readDocument<TrainedModels>(store, runKeys(runId).models);
  const book = await readThemeBook(store, runKeys(runId).themes);
  const key = JSON.stringify([judge, summaries.sentiment?.id, summaries.topics?.id, summaries.meaning?.id, book]);
  if (latest?.key !== key) {
    latest = undefined;
    const sentiment = summaries.sentiment && (await loadModel<'sentiment'>(store, summaries.sentiment.id));
    const { sides } = await loadTopicModel(store, summaries.topics?.id);
    const topics = Object.values(sides).flatMap((side) => side.topics);
    const tone = sentiment && toneOf(new Classifier(sentiment.classifier));
    const models = {
      meaning: summaries.meaning ? await openMeaning(store, summaries.meaning, book, tone, shelf) : null,
      judge: judge === null ? null : new CategoryJudge(await loadModel<'category'>(store, judge)),
      tone: tone ?? vaderTone,
      isToneLearned: sentiment !== null,
      mainTopics: mainTopicsOf(sides),
      topicsById: new Map(topics.map(({ id, side, label }) => [id, { id, side, label }])),
    };
    latest = { key, models };
  }
  return latest.models;
}

export async function openMeaning(
  store: ObjectStore,
  { id, encoder: name }: MeaningModelSummary,
  book: ThemeBook,
  tone: Tone | null,
  shelf: EncoderShelf,
): Promise<NonNullable<RunModels['meaning']>> {
  const { reviews: encoder } = shelf.open(name);
  return { reader: await Reader.open(await loadModel<'meaning'>(store, id), book, tone, encoder), encoder };
}
