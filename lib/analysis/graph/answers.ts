import { groupBy } from '../../support/collections';
import { compareText, rounded, sum } from '../../support/numbers';
import { categoryName, count, listed, plural } from '../../support/wording';
import {
  type DisputedProduct,
  type GraphProduct,
  MOST_ANSWERS,
  type Neighbour,
  type Prediction,
  type ProductGraph,
  type SimilarProduct,
} from './questions';

/** A recommendation starts from this many products: the latest that the customer never gave under `LIKED_STARS`. */
export const LIKED_PRODUCTS = 5;
export const LIKED_STARS = 3;

const NEIGHBOURHOOD = { similar: 10, predicted: 3 };

/** A SIMILAR_TO edge and the product that it leads to. */
export interface EdgeRow {
  product_id: string;
  similar_id: string;
  similar_title: string | null;
  similar_category: string | null;
  score: number;
  shared_reviewers: number;
  /** A word or two, with a space between them, where the text links them. */
  shared_words: string | null;
}

export interface DisputeRow extends GraphProduct {
  category: string;
  predicted_reviews: number;
  confidence: number;
}

/** What a store of the graph must fetch. Rows come best first, and by id among equals. */
export interface GraphRows {
  product(productId: string): Promise<GraphProduct | null>;
  similar(productId: string, limit: number): Promise<EdgeRow[]>;
  predicted(productId: string, limit: number): Promise<Prediction[]>;
  /** The edges from a customer's liked products to those they have not reviewed. Null for an unknown customer. */
  leads(customerId: string): Promise<EdgeRow[] | null>;
  disputed(limit: number): Promise<DisputeRow[]>;
}

/** Words the rows of any store as the same answers. */
export function graphOf(rows: GraphRows): ProductGraph {
  return {
    async similarProducts(productId, limit) {
      const edges = await rows.similar(productId, capped(limit));
      if (edges.length === 0 && (await rows.product(productId)) === null) return null;
      return edges.map(similarProductOf);
    },
    async recommendations(customerId, limit) {
      const leads = await rows.leads(customerId);
      if (leads === null) return null;
      return Array.from(groupBy(leads, (edge) => edge.similar_id).values(), recommendationOf)
        .sort((a, b) => b.score - a.score || compareText(a.product_id, b.product_id))
        .slice(0, capped(limit));
    },
    async neighbourhood(productId) {
      const [product, predicted, edges] = await Promise.all([
        rows.product(productId),
        rows.predicted(productId, NEIGHBOURHOOD.predicted),
        rows.similar(productId, NEIGHBOURHOOD.similar),
      ]);
      return product && { product, predicted, similar: edges.map(neighbourOf) };
    },
    disputedProducts: async (limit) => (await rows.disputed(capped(limit))).map(disputeOf),
  };
}

const capped = (limit: number): number => Math.min(limit, MOST_ANSWERS);

/** "12 customers reviewed both", as a clause. */
function linkOf({ shared_reviewers, shared_words }: EdgeRow): string {
  const words = shared_words?.split(' ').map((word) => `"${word}"`);
  const byReviewers = shared_reviewers > 0 && `${plural(shared_reviewers, 'customer')} reviewed both`;
  const links = [byReviewers, words && `reviews of both mention ${listed(words)}`].filter(Boolean);
  return links.join(', and ') || 'both are close to the same products';
}

function similarProductOf(edge: EdgeRow): SimilarProduct {
  const reason = `${linkOf(edge).replace(/^./, (first) => first.toUpperCase())}.`;
  return { product_id: edge.similar_id, product_title: edge.similar_title, score: edge.score, reason };
}

export function neighbourOf(edge: EdgeRow): Neighbour {
  const { similar_category, shared_reviewers } = edge;
  return { ...similarProductOf(edge), product_category: similar_category, shared_reviewers };
}

/** `edges` lead to one product, and the strongest is first. */
function recommendationOf(edges: EdgeRow[]): SimilarProduct {
  const [strongest] = edges;
  const others = edges.length > 1 ? ` It is also like ${count(edges.length - 1)} more of their products.` : '';
  return {
    ...similarProductOf(strongest),
    score: rounded(sum(edges.map(({ score }) => score)), 6),
    reason: `Like ${strongest.product_id}, which the customer reviewed: ${linkOf(strongest)}.${others}`,
  };
}

function disputeOf({ category, predicted_reviews, confidence, ...product }: DisputeRow): DisputedProduct {
  const filed = categoryName(product.product_category ?? '');
  return {
    ...product,
    predicted: { category, reviews: predicted_reviews, confidence },
    reason: `Filed under ${filed}, but ${count(predicted_reviews)} of its ${count(product.reviews)} reviews read like ${categoryName(category)}.`,
  };
}
