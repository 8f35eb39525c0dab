import { groupBy, highest } from '../../support/collections';
import { compareText, rounded } from '../../support/numbers';
import type { Tone } from '../models/tone';
import type { Product } from '../products/product';
import { stemHash } from '../text/lexicon';
import { contradicts, plainestOf } from './contradictions';
import type { Contradiction, ProductTopic, Remarks, TopicName } from './explanations';
import { sentenceQuote } from './quotes';
import { MIN_REMARK_REVIEWS, remarksOf } from './remarks';
import type { MainTopics } from './topic-finder';
import { emptyTally, mergeTally, type TopicTally, tallyReview } from './topic-tally';

export interface ExplainingModels {
  tone: Tone;
  /** Whether `tone` was learned from stars. A lexicon is wrong too often to call a review's stars into doubt. */
  isToneLearned: boolean;
  mainTopics: MainTopics;
}

/** What some products add to a run's explanations. Its size is bounded, however many they are. */
export interface Gathered {
  tally: TopicTally;
  contradicting_reviews: number;
  contradictions: Contradiction[];
  largest: [productId: string, reviews: number][];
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
const PRODUCT_REMARKS = 6;
const LARGEST_PRODUCTS = 200;

export const nothingGathered = (): Gathered => ({
  tally: emptyTally(),
  contradicting_reviews: 0,
  contradictions: [],
  largest: [],
});

/** Adds one part to the whole, and cuts the lists to size. The order of the parts makes no difference. */
export function gather(whole: Gathered, part: Gathered): Gathered {
  mergeTally(whole.tally, part.tally);
  return {
    tally: whole.tally,
    contradicting_reviews: whole.contradicting_reviews + part.contradicting_reviews,
    contradictions: plainestOf([...whole.contradictions, ...part.contradictions]),
    largest: [...whole.largest, ...part.largest]
      .sort(([a, ofA], [b, ofB]) => ofB - ofA || compareText(a, b))
      .slice(0, LARGEST_PRODUCTS),
  };
}

/** Says why each product of a shard is rated as it is, and gathers what the whole run needs of them. */
export class Explainer {
  private readonly gathered = nothingGathered();

  constructor(private readonly models: ExplainingModels) {}

  explain(products: readonly Product[]): ProductExplanation[] {
    const { tone, mainTopics } = this.models;
    const happiness = products.map(({ corpus }) => tone(corpus));
    const topics = products.map(({ corpus, reviews }, i) => mainTopics(corpus, reviews, happiness[i]));
    return products.map((product, i) => this.explainOne(product, happiness[i], topics[i]));
  }

  private explainOne(product: Product, happiness: Float32Array, topics: (TopicName | null)[]): ProductExplanation {
    const { gathered, models } = this;
    const { corpus, reviews } = product;
    const contradicting = reviews.map((review, i) => {
      const { star_rating, review_date, product_id, product_title } = review;
      tallyReview(gathered.tally, topics[i]?.id ?? null, star_rating, review_date);
      if (!models.isToneLearned || star_rating === null || corpus.starts[i] === corpus.starts[i + 1]) return null;
      if (!contradicts(star_rating, happiness[i])) return false;
      gathered.contradicting_reviews++;
      const positive_probability = rounded(happiness[i], 5);
      gathered.contradictions.push({ product_id, product_title, positive_probability, quote: sentenceQuote(review) });
      return true;
    });
    const isLarge = reviews[0].product_id !== null && reviews.length >= MIN_REMARK_REVIEWS;
    if (isLarge) gathered.largest.push([product.id, reviews.length]);
    const remarks = isLarge ? productRemarks(product) : { complaints: [], praises: [] };
    return { happiness, topics, contradicting, digest: { topics: commonestTopics(topics), ...remarks } };
  }

  result(): Gathered {
    return gather(nothingGathered(), this.gathered);
  }
}

function productRemarks(product: Product): Remarks {
  const { tokens, lexicon } = product.titleCorpus();
  const stems = lexicon.column(stemHash);
  const name = new Set(tokens.map((token) => stems[token]));
  return remarksOf({ corpus: product.corpus, reviews: product.reviews, name }, PRODUCT_REMARKS);
}

function commonestTopics(topics: (TopicName | null)[]): ProductTopic[] {
  const groups = groupBy(
    topics.filter((topic) => topic !== null),
    (topic) => topic,
  );
  return highest(groups, PRODUCT_TOPICS, ([, all]) => all.length).map(([topic, all]) => ({
    ...topic,
    reviews: all.length,
  }));
}
