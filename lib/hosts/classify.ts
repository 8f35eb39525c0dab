import type { Classifier } from '../analysis/models/classifier';
import { parseWith, readOptionsSchema } from '../pipeline/parse-settings';
import type { ReadOptions } from '../reviews/read-options';
import type { ReviewText } from '../reviews/review';
import { cleanText } from '../reviews/values/clean-text';
import { indexOfHighest } from '../support/numbers';
import type { ReadListener } from './local/input/read-reviews';
import { readReviews } from './local/input/read-reviews';
import { DEFAULT_WORKSPACE } from './local/settings';
import { servingLabeller } from './serving-labeller';

export interface Label {
  label: string;
  probability: number;
}

/** A label is null where the workspace has no model for it. */
export interface Classification {
  /** Null for a text that was given by itself. */
  review_id: string | null;
  category: Label | null;
  sentiment: Label | null;
}

export type ClassifyOptions = {
  /** A folder, or `s3://bucket/prefix`. */
  workspace?: string;
} & ({ texts: string[] } | ({ paths: string[]; listener?: ReadListener } & ReadOptions));

/** As `classify`, a batch at a time, for files too large to hold. */
export async function* classifyInBatches(options: ClassifyOptions): AsyncIterable<Classification[]> {
  const labeller = await servingLabeller(options.workspace ?? DEFAULT_WORKSPACE);
  for await (const reviews of batchesOf(options)) {
    const probabilities = labeller.probabilities(reviews);
    yield reviews.map(({ review_id }, i) => ({
      review_id,
      category: labelOf(labeller.classifiers.category, probabilities.category?.[i]),
      sentiment: labelOf(labeller.classifiers.sentiment, probabilities.sentiment?.[i]),
    }));
  }
}

type Input = ReviewText & { review_id: string | null };

function batchesOf(options: ClassifyOptions): AsyncIterable<Input[]> | Input[][] {
  if ('texts' in options) {
    return [options.texts.map((text) => ({ review_id: null, review_headline: null, review_body: cleanText(text) }))];
  }
  const { workspace: _, paths, listener, ...read } = options;
  return readReviews(paths, parseWith(readOptionsSchema, read), listener);
}

function labelOf(classifier: Classifier | null, probabilities: Float32Array | undefined): Label | null {
  if (!classifier || !probabilities) return null;
  const best = indexOfHighest(probabilities);
  return { label: classifier.classes[best], probability: Math.round(probabilities[best] * 1e4) / 1e4 };
}
