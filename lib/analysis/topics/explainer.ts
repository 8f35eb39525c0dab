import { groupBy, highest } from '../../support/collections';
import type { Tone } from '../models/tone';
import type { Product } from '../products/product';
import { remarksOf } from '../remarks/product-remarks';
import type { Remarks } from '../remarks/remark';
import { contradicts } from './contradictions';
import type { ProductTopic, TopicName } from './explanations';
import type { MainTopics } from './topic-finder';

export interface ExplainingModels {
  tone: Tone;
  /** Whether `tone` was learned from stars. A lexicon is wrong too often to call a review's stars into doubt. */
  isToneLearned: boolean;
  mainTopics: MainTopics;
  topicsById: Map<string, TopicName>;
}

/** The arrays are in step with the product's reviews. */
export interface ProductExplanation {
  happiness: Float32Array;
  topics: (TopicName | null)[];
  /** Null where it cannot be told. */
  contradicting: (boolean | null)[];
  digest: Remarks & { topics: ProductTopic[] };
}

const PRODUCT_TOPICS = 5;

/** Says why each product is rated as it is. */
export function explain(products: readonly Product[], models: ExplainingModels): ProductExplanation[] {
  const { tone, mainTopics, topicsById, isToneLearned } = models;
  const tones = products.map((product) => Float32Array.from(product.noted((note) => note.happiness, tone)));
  const topicsOf = products.map((product, i) =>
    product.noted(
      ({ topic }) => topicsById.get(topic ?? '') ?? null,
      (corpus, places) =>
        mainTopics(
          corpus,
          places.map((at) => product.reviews[at]),
          Float32Array.from(places, (at) => tones[i][at]),
        ),
    ),
  );
  return products.map((product, i) => {
    const { corpus, reviews } = product;
    const [happiness, topics] = [tones[i], topicsOf[i]];
    const contradicting = reviews.map(({ star_rating }, at) =>
      isToneLearned && star_rating !== null && corpus.starts[at] < corpus.starts[at + 1]
        ? contradicts(star_rating, happiness[at])
        : null,
    );
    return { happiness, topics, contradicting, digest: { topics: commonestTopics(topics), ...remarksOf(product) } };
  });
}

function commonestTopics(topics: (TopicName | null)[]): ProductTopic[] {
  const groups = groupBy(
    topics.filter((topic) => topic !== null),
    (topic) => topic.id,
  );
  return highest(groups.values(), PRODUCT_TOPICS, (all) => all.length).map((all) => ({
    ...all[0],
    reviews: all.length,
  }));
}
