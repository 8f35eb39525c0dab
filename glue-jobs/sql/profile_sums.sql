-- What the profile is worked out from, for each month and category.
SELECT
  month,
  category,
  CAST(sum(delta * reviews) AS BIGINT) AS reviews,
  CAST(sum(CASE WHEN product_id IS NOT NULL THEN delta ELSE 0 END) AS BIGINT) AS products,
  CAST(sum(CASE WHEN product_id IS NOT NULL AND reviews > 1 THEN delta ELSE 0 END) AS BIGINT) AS products_with_several_reviews,
  CAST(sum(delta * rated_reviews) AS BIGINT) AS rated_reviews,
  CAST(sum(delta * stars) AS BIGINT) AS stars,
  CAST(sum(delta * bodies) AS BIGINT) AS bodies,
  CAST(sum(delta * characters) AS BIGINT) AS characters
FROM (
  SELECT
    substr(CAST(review_date AS STRING), 1, 7) AS month,
    product_category AS category,
    product_id,
    delta,
    count(*) AS reviews,
    count(star_rating) AS rated_reviews,
    coalesce(sum(star_rating), 0) AS stars,
    count(body_length) AS bodies,
    coalesce(sum(body_length), 0) AS characters
  FROM signed_reviews
  GROUP BY substr(CAST(review_date AS STRING), 1, 7), product_category, product_id, delta
) AS by_product
GROUP BY month, category
