import type { Review } from '../../reviews/review';
import { groupBy, highest } from '../../support/collections';
import { range } from '../../support/numbers';
import { seededRandom, shuffle } from '../../support/random';
import type { Corpus } from '../text/corpus';
import type { CategoryWords } from './explanations';
import { SIDES, type Side } from './explanations';
import type { QuotableReview } from './quotes';
import { fitSide, type SideTopics, type TopicFitter } from './side-topics';
import { sideOf } from './topic-finder';
import { yearTerms } from './year-terms';

export type TopicReview = QuotableReview & Pick<Review, 'product_id' | 'product_category'>;

export interface TopicSample {
  corpus: Corpus;
  /** In step with the corpus. */
  reviews: readonly TopicReview[];
  /** Asked only where a review has no stars. */
  happiness: () => Float32Array;
}

/** The topics of good and of bad reviews, with all else that is read off the sample's words. */
export interface TopicModel {
  sides: Partial<Record<Side, SideTopics>>;
  categories: CategoryWords[];
}

/** Tokens that one side's topics are fitted on, about a quarter of which are telling words. More change them little. */
const MAX_SIDE_TOKENS = 1_200_000;
const MAX_CATEGORY_REVIEWS = 20_000;
const MAX_CATEGORIES = 100;

export async function trainTopicModel(
  sample: TopicSample,
  settings: { topics: number; seed: number },
  fitter: TopicFitter,
): Promise<TopicModel> {
  const { corpus, reviews } = sample;
  const order = shuffle(range(corpus.size), seededRandom(settings.seed));
  const happiness = reviews.some((review) => review.star_rating === null) ? sample.happiness() : null;
  const sideAt = (review: number): Side | null => {
    const stars = reviews[review].star_rating;
    return sideOf(stars, stars === null && happiness ? happiness[review] : 0.5);
  };
  const fitting = SIDES.map(async (side) => {
    let tokens = 0;
    const among = order.filter((review) => {
      if (tokens >= MAX_SIDE_TOKENS || sideAt(review) !== side) return false;
      tokens += corpus.starts[review + 1] - corpus.starts[review];
      return true;
    });
    const fitted = await fitSide({ side, corpus, reviews, among }, settings, fitter);
    return fitted ? [[side, fitted] as const] : [];
  });
  const sides = Object.fromEntries((await Promise.all(fitting)).flat());
  return { sides, categories: categoryWords(sample, order) };
}

/** Largest first. */
function categoryWords({ corpus, reviews }: TopicSample, order: Int32Array): CategoryWords[] {
  const byCategory = groupBy(order, (review) => reviews[review].product_category);
  return highest(byCategory, MAX_CATEGORIES, ([, members]) => members.length).map(([category, members]) => {
    const among = Int32Array.from(members.slice(0, MAX_CATEGORY_REVIEWS)).sort();
    return { category, reviews: among.length, years: yearTerms(corpus, reviews, among) };
  });
}
