import type { Classifier } from '../../analysis/models/classifier';
import { readReviews } from '../../hosts/local/input/read-reviews';
import type { ReadOptions } from '../../reviews/read-options';
import type { ReviewText } from '../../reviews/review';
import { cleanText } from '../../reviews/values/clean-text';
import { InputError } from '../../support/errors';
import { indexOfHighest } from '../../support/numbers';
import { percent } from '../../support/wording';
import { type GlobalFlags, printable, write } from '../output';
import { readOptionsOf } from '../read-flags';
import { reportRejects } from '../report-rejects';
import { servingLabeller } from '../serving-labeller';

interface Label {
  label: string;
  probability: number;
}

export async function classify(paths: string[], flags: GlobalFlags & ReadOptions & { text?: string }): Promise<void> {
  const { text } = flags;
  if ((text === undefined) === (paths.length === 0)) throw new InputError('Give either a PATH or --text.');
  const labeller = await servingLabeller(flags.workspace);
  const batches: AsyncIterable<Input[]> | Input[][] =
    text === undefined
      ? readReviews(paths, readOptionsOf(flags), reportRejects())
      : [[{ review_id: null, review_headline: null, review_body: cleanText(text) }]];

  for await (const reviews of batches) {
    const probabilities = labeller.probabilities(reviews);
    const lines = reviews.map(({ review_id }, i) => {
      const category = labelOf(labeller.classifiers.category, probabilities.category?.[i]);
      const sentiment = labelOf(labeller.classifiers.sentiment, probabilities.sentiment?.[i]);
      if (flags.json) return JSON.stringify({ review_id, category, sentiment });
      const labels = [category, sentiment].map((it) => it && `${it.label} (${percent(it.probability)})`);
      return printable([review_id, ...labels].filter((cell) => cell !== null).join('  '));
    });
    await write(`${lines.join('\n')}\n`);
  }
}

type Input = ReviewText & { review_id: string | null };

function labelOf(classifier: Classifier | null, probabilities: Float32Array | undefined): Label | null {
  if (!classifier || !probabilities) return null;
  const best = indexOfHighest(probabilities);
  return { label: classifier.classes[best], probability: Math.round(probabilities[best] * 1e4) / 1e4 };
}
