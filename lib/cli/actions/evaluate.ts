import { MetricsTally, SentimentTally } from '../../analysis/models/metrics';
import { SENTIMENTS, sentimentOfStars } from '../../analysis/models/sentiment-model';
import { readReviews } from '../../hosts/local/input/read-reviews';
import { servingLabeller } from '../../hosts/serving-labeller';
import { classTable, headlineOf } from '../../pipeline/digest/describe-models';
import type { ReadOptions } from '../../reviews/read-options';
import { Categories } from '../../reviews/values/categories';
import { InputError } from '../../support/errors';
import { plural } from '../../support/wording';
import { checkFlags } from '../checked-flags';
import { type GlobalFlags, printResult } from '../output';
import { reportRejects } from '../report-rejects';

export async function evaluate(paths: string[], flags: GlobalFlags & ReadOptions): Promise<void> {
  const labeller = await servingLabeller(flags.workspace);
  const categories = labeller.classifiers.category?.classes ?? [];
  const spellings = new Categories();
  const labels = new Map(categories.map((category, label) => [spellings.of(category), label]));
  const tallies = { category: new MetricsTally(categories), sentiment: new SentimentTally() };
  let unknownCategory = 0;

  for await (const batch of readReviews(paths, checkFlags(flags).settings.read, reportRejects())) {
    const reviews = batch.filter((review) => review.review_body !== null || review.review_headline !== null);
    const { category, sentiment } = labeller.probabilities(reviews);
    reviews.forEach(({ product_category, star_rating }, i) => {
      if (category && product_category !== null) {
        const label = labels.get(spellings.of(product_category));
        if (label === undefined) unknownCategory++;
        else tallies.category.add(label, category[i]);
      }
      const feeling = sentimentOfStars(star_rating);
      if (sentiment && feeling) tallies.sentiment.add(SENTIMENTS.indexOf(feeling), sentiment[i]);
    });
  }

  const unlessEmpty = <Metrics extends { reviews: number }>(metrics: Metrics): Metrics | null =>
    metrics.reviews > 0 ? metrics : null;
  const result = {
    category: unlessEmpty(tallies.category.result()),
    sentiment: unlessEmpty(tallies.sentiment.result()),
    unknown_category: unknownCategory,
  };
  if (!result.category && !result.sentiment) {
    throw new InputError(
      `No review in ${paths.join(', ')} has text and a label that the models know. Give reviews with stars or categories.`,
    );
  }
  await printResult(flags, result, ({ category, sentiment }) => [
    ...(category ? [`Category: ${headlineOf(category)}`, ...classTable(category)] : []),
    ...(unknownCategory > 0
      ? [`Left out: ${plural(unknownCategory, 'review')} of categories that the model lacks`]
      : []),
    ...(sentiment ? [`Sentiment: ${headlineOf(sentiment)}`, ...classTable(sentiment)] : []),
  ]);
}
