import { directionOf } from '../analysis/encoder/geometry';
import { sentenceKey, VectorMemo } from '../analysis/encoder/vector-memo';
import { dot } from '../analysis/encoder/vectors';
import { Classifier } from '../analysis/models/classifier';
import { toneOf } from '../analysis/models/tone';
import type { ThemeBook } from '../analysis/themes/theme-book';
import { openMeaning } from '../pipeline/analyze/run-models';
import { BLANK_REVIEW } from '../reviews/review';
import { type Match, SentenceIndex } from '../search/sentence-index';
import { distinctBy } from '../support/collections';
import { InputError } from '../support/errors';
import { PerRun } from '../support/latest';
import { readDocument } from '../workspace/documents';
import { loadModel } from '../workspace/model-store';
import type { EncoderShelf, ObjectStore } from '../workspace/ports';
import { runKeys } from '../workspace/run';
import type { MeaningModelSummary, ModelSummaries, TrainedModels } from '../workspace/summary';

/** One sentence of a review. */
export interface Said {
  review_id: string;
  star_rating: number | null;
  text: string;
}

export interface Nearness {
  /** What to be near to: a query, or a theme's examples. */
  texts: string[];
  product_ids?: string[];
  /** Sentences to weigh as well, which the encoder may have passed over. */
  beside: Said[];
}

/** The work of a search that needs the encoder. Arguments and results are plain data, so that a thread can do it. */
export interface Meaning {
  nearest(runId: string, nearness: Nearness): Promise<{ matches: Match[]; isWhole: boolean }>;
  /** Whether a run with this book would give each sentence the theme. */
  catches(runId: string, book: ThemeBook, themeId: string, sentences: Said[]): Promise<boolean[]>;
}

/** Under this cosine, two sentences have little but their language in common. */
const LEAST_COSINE = 0.4;
export const MOST_MATCHES = 300;

export class StoredMeaning implements Meaning {
  private readonly indexes: PerRun<SentenceIndex>;

  constructor(
    private readonly store: ObjectStore,
    private readonly shelf: EncoderShelf,
  ) {
    this.indexes = new PerRun((runId) => SentenceIndex.open(store, runId));
  }

  async nearest(runId: string, { texts, product_ids, beside }: Nearness): ReturnType<Meaning['nearest']> {
    const encoder = this.shelf.open((await this.modelsOf(runId)).meaning.encoder).reviews;
    const index = await this.indexes.of(runId);
    const query = directionOf(await encoder.encode(texts));
    const vectors = await encoder.encode(beside.map(({ text }) => text));
    const all = [
      ...index.nearest(query, LEAST_COSINE, MOST_MATCHES, product_ids && new Set(product_ids)),
      ...beside.map(({ review_id, text }, i) => ({ review_id, key: sentenceKey(text), score: dot(query, vectors[i]) })),
    ].sort((a, b) => b.score - a.score);
    const matches = distinctBy(all, ({ review_id }) => review_id);
    return { matches, isWhole: index.isWhole };
  }

  async catches(runId: string, book: ThemeBook, themeId: string, sentences: Said[]): Promise<boolean[]> {
    const { meaning, sentiment } = await this.modelsOf(runId);
    const tone =
      sentiment && toneOf(new Classifier((await loadModel<'sentiment'>(this.store, sentiment.id)).classifier));
    const { reader, encoder } = await openMeaning(this.store, meaning, book, tone, this.shelf);
    const reviews = sentences.map(({ star_rating, text }) => ({ ...BLANK_REVIEW, star_rating, review_body: text }));
    const readings = await reader.read(reviews, new VectorMemo(encoder));
    return readings.map(({ mentions }) => mentions.some(({ theme }) => theme.id === themeId));
  }

  private async modelsOf(runId: string): Promise<ModelSummaries & { meaning: MeaningModelSummary }> {
    const { summaries } = await readDocument<TrainedModels>(this.store, runKeys(runId).models);
    if (summaries.meaning) return { ...summaries, meaning: summaries.meaning };
    throw new InputError(
      'The last run had no encoder, so it knows no meanings. Search by words, or run again with an encoder.',
    );
  }
}
