-- The products that have both kinds of review. Those with equal counts share a row, which keeps the table small.
SELECT category, vine_reviews, vine_five_star, other_reviews, other_five_star, CAST(sum(delta) AS BIGINT) AS products
FROM (
  SELECT
    category,
    delta,
    count(*) FILTER (WHERE vine) AS vine_reviews,
    count(*) FILTER (WHERE vine AND is_five_star) AS vine_five_star,
    count(*) FILTER (WHERE NOT vine) AS other_reviews,
    count(*) FILTER (WHERE NOT vine AND is_five_star) AS other_five_star
  FROM vine_reviews
  WHERE product_id IS NOT NULL
  GROUP BY category, product_id, delta
) AS by_product
WHERE vine_reviews > 0 AND other_reviews > 0
GROUP BY category, vine_reviews, vine_five_star, other_reviews, other_five_star
