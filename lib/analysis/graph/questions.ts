/** The longest list that a question gives. */
export const MOST_ANSWERS = 100;

export interface ProductName {
  product_id: string;
  product_title: string | null;
}

export interface SimilarProduct extends ProductName {
  /** Higher is closer. For a recommendation, the sum over the products that lead to it. */
  score: number;
  /** One sentence for a support agent. */
  reason: string;
}

export interface GraphProduct extends ProductName {
  product_category: string | null;
  reviews: number;
  mean_stars: number | null;
}

/** The reviews of one product that the model puts in one category. */
export interface Prediction {
  category: string;
  reviews: number;
  /** The mean probability that the model gave the category. */
  confidence: number;
}

export interface Neighbour extends SimilarProduct {
  product_category: string | null;
  /** 0 where only the review text links the two products. */
  shared_reviewers: number;
}

export interface Neighbourhood {
  product: GraphProduct;
  /** The categories that most of its reviews read like, commonest first. */
  predicted: Prediction[];
  similar: Neighbour[];
}

/** A product most of whose reviews read like one other category than its own. */
export interface DisputedProduct extends GraphProduct {
  predicted: Prediction;
  reason: string;
}

/** What can be asked of a run's graph. Lists come best first, and an unknown id gives null. */
export interface ProductGraph {
  similarProducts(productId: string, limit: number): Promise<SimilarProduct[] | null>;
  /** Products like those that the customer liked last, apart from any they have reviewed. */
  recommendations(customerId: string, limit: number): Promise<SimilarProduct[] | null>;
  neighbourhood(productId: string): Promise<Neighbourhood | null>;
  disputedProducts(limit: number): Promise<DisputedProduct[]>;
}
