-- How many of a product's reviews read like each category. A product is disputed when three or more, and over half,
-- read like one category that is not its own. Sums are of whole numbers, so that their order cannot change them.
SELECT
  votes.product_id, votes.category, votes.reviews,
  CAST(floor(CAST(votes.thousandths AS DOUBLE) / votes.reviews + 0.5) AS DOUBLE) / 1000 AS confidence,
  coalesce(votes.category <> p.product_category AND votes.reviews >= 3 AND 2 * votes.reviews > p.reviews, false) AS disputes
FROM (
  SELECT
    product_id,
    predicted_category AS category,
    count(*) AS reviews,
    sum(CAST(floor(category_probability * 1000 + 0.5) AS BIGINT)) AS thousandths
  FROM all_scores
  WHERE predicted_category IS NOT NULL AND product_id IN (SELECT product_id FROM graph_products)
  GROUP BY product_id, predicted_category
) AS votes
JOIN graph_products AS p ON p.product_id = votes.product_id
