import type { Encoder } from '../analysis/encoder/encoder';
import { VectorMemo } from '../analysis/encoder/vector-memo';
import { trainMeaningModel } from '../analysis/meaning/meaning-model';
import { Reader } from '../analysis/meaning/reader';
import { Classifier } from '../analysis/models/classifier';
import { toneOf } from '../analysis/models/tone';
import type { Reading, Sentiment } from '../analysis/products/reading';
import { clauseOf } from '../analysis/products/reading';
import type { UrgentReport } from '../analysis/urgent/urgent-report';
import type { Review } from '../reviews/review';
import { InputError } from '../support/errors';
import { rounded } from '../support/numbers';
import { loadModel } from '../workspace/model-store';
import type { EncoderShelf, ObjectStore } from '../workspace/ports';
import { readThemeBook } from '../workspace/theme-store';
import { openMeaning } from './analyze/run-models';
import { chooseEncoder } from './decide/encoder';
import { currentModels } from './theme-list';

export interface Tagged {
  review_id: string;
  themes: { id: string; name: string; score: number; sentiment: Sentiment; text: string }[];
  urgent: UrgentReport | null;
}

export interface Tagging {
  store: ObjectStore;
  shelf: EncoderShelf;
  /** The setting, and whether the user gave it. */
  encoder: { name: string; isAsked: boolean };
  warn(message: string): void;
}

/** Without a workspace's model, so many of the first reviews stand for the shop. */
const FIRST_REVIEWS = 2000;
const AT_ONCE = 1000;

/** The themes and the urgent report of each review, in order. */
export async function* tagReviews(batches: AsyncIterable<Review[]>, tagging: Tagging): AsyncIterable<Tagged[]> {
  let meaning: Awaited<ReturnType<typeof openReader>> | undefined;
  const waiting: Review[] = [];
  async function* tagWaiting(): AsyncIterable<Tagged[]> {
    const isFirst = meaning === undefined;
    meaning ??= await openReader(waiting.slice(0, FIRST_REVIEWS), tagging);
    const memo = isFirst ? meaning.memo : new VectorMemo(meaning.encoder);
    while (waiting.length > 0) {
      const reviews = waiting.splice(0, AT_ONCE);
      yield (await meaning.reader.read(reviews, memo)).map((reading, i) => taggedAs(reviews[i], reading));
    }
  }
  for await (const batch of batches) {
    for (const review of batch) waiting.push(review);
    if (waiting.length >= FIRST_REVIEWS) yield* tagWaiting();
  }
  if (waiting.length > 0) yield* tagWaiting();
}

async function openReader(
  first: Review[],
  { store, shelf, encoder: setting, warn }: Tagging,
): Promise<{ reader: Reader; encoder: Encoder; memo: VectorMemo }> {
  const [book, models] = [await readThemeBook(store), await currentModels(store)];
  const { meaning, sentiment } = models?.summaries ?? {};
  const isPinned = meaning && !setting.isAsked;
  const texts = async (): Promise<string[]> =>
    first.map((review) => review.review_body ?? review.review_headline ?? '');
  const { encoder: name, fault } = await chooseEncoder(shelf, isPinned ? meaning.encoder.name : setting.name, texts);
  if (name === null)
    throw new InputError(`Themes need an encoder. ${fault ?? 'Give --encoder another value than none.'}`);
  if (fault) warn(`The English encoder reads other languages poorly. ${fault}`);

  const encoders = shelf.open(name);
  const memo = new VectorMemo(encoders.reviews);
  const tone = sentiment
    ? toneOf(new Classifier((await loadModel<'sentiment'>(store, sentiment.id)).classifier))
    : null;
  if (meaning?.encoder.digest === name.digest)
    return { ...(await openMeaning(store, meaning, book, tone, shelf)), memo };
  const lesson = { sample: first, reviews: first.length, budget: Infinity, tone, known: [], seed: 1, discovers: false };
  const model = await trainMeaningModel(lesson, { ...encoders, reviews: memo });
  return { reader: await Reader.open(model, book, tone, encoders.reviews), encoder: encoders.reviews, memo };
}

function taggedAs(review: Review, { mentions, urgent }: Reading): Tagged {
  return {
    review_id: review.review_id,
    themes: mentions
      .map(({ theme: { id, name }, score, sentiment, clause }) => ({
        id,
        name,
        score,
        sentiment,
        text: clauseOf(review, clause),
      }))
      .sort((a, b) => b.score - a.score),
    urgent: urgent && { ...urgent, probability: rounded(urgent.probability) },
  };
}
