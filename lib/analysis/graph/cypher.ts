// The questions in the openCypher that Neptune accepts. Values reach them only as parameters.

const PRODUCT_FIELDS = `p.product_id AS product_id, p.product_title AS product_title,
  p.product_category AS product_category, p.reviews AS reviews, p.mean_stars AS mean_stars`;

const EDGE_FIELDS = `p.product_id AS product_id, other.product_id AS similar_id, other.product_title AS similar_title,
  other.product_category AS similar_category, edge.score AS score, edge.shared_reviewers AS shared_reviewers,
  edge.shared_words AS shared_words`;

export const CYPHER = {
  product: `MATCH (p:Product {product_id: $id}) RETURN ${PRODUCT_FIELDS}`,

  customer: 'MATCH (c:Customer {customer_id: $id}) RETURN c.customer_id AS customer_id',

  similar: `
    MATCH (p:Product {product_id: $id})-[edge:SIMILAR_TO]->(other:Product)
    RETURN ${EDGE_FIELDS}
    ORDER BY score DESC, similar_id LIMIT $limit`,

  predicted: `
    MATCH (:Product {product_id: $id})-[edge:PREDICTED]->(c:Category)
    RETURN c.name AS category, edge.reviews AS reviews, edge.confidence AS confidence
    ORDER BY reviews DESC, category LIMIT $limit`,

  leads: `
    MATCH (c:Customer {customer_id: $id})-[:WROTE]->(r:Review)-[:REVIEWS]->(p:Product)
    WITH c, p, min(coalesce(r.star_rating, $stars)) AS worst, max(coalesce(r.review_date, '')) AS latest
    WHERE worst >= $stars
    WITH c, p, latest ORDER BY latest DESC, p.product_id LIMIT $liked
    MATCH (c)-[:WROTE]->(:Review)-[:REVIEWS]->(seen:Product)
    WITH p, collect(seen.product_id) AS reviewed
    MATCH (p)-[edge:SIMILAR_TO]->(other:Product)
    WHERE NOT other.product_id IN reviewed
    RETURN ${EDGE_FIELDS}
    ORDER BY score DESC, similar_id, product_id`,

  disputed: `
    MATCH (p:Product {disputed: true})-[edge:PREDICTED]->(c:Category)
    WHERE 2 * edge.reviews > p.reviews
    RETURN ${PRODUCT_FIELDS}, c.name AS category, edge.reviews AS predicted_reviews, edge.confidence AS confidence
    ORDER BY predicted_reviews DESC, product_id LIMIT $limit`,

  dropReviews: 'UNWIND $ids AS id MATCH (r:Review {review_id: id}) DETACH DELETE r',

  dropCustomers: 'UNWIND $ids AS id MATCH (c:Customer {customer_id: id}) DETACH DELETE c',

  dropPredictions: 'UNWIND $ids AS id MATCH (:Review {review_id: id})-[edge:PREDICTED]->(:Category) DELETE edge',

  dropProductEdges: 'UNWIND $ids AS id MATCH (:Product {product_id: id})-[edge]->(:Category) DELETE edge',

  // The loader sets a property that a node lacks, but keeps one that it has.
  dropProductFields: `
    UNWIND $ids AS id MATCH (p:Product {product_id: id})
    REMOVE p.product_title, p.product_category, p.reviews, p.mean_stars, p.disputed`,

  anyNode: 'MATCH (n) RETURN id(n) AS id LIMIT 1',
} as const;
