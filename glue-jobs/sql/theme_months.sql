-- The rated reviews that mention each theme, by category and month.
SELECT
  c.product_category AS category,
  substr(CAST(c.review_date AS STRING), 1, 7) AS month,
  m.theme_id,
  m.sentiment,
  CAST(sum(c.delta) AS BIGINT) AS reviews,
  CAST(sum(c.delta * c.star_rating) AS BIGINT) AS stars,
  CAST(sum(c.delta * m.loss) AS BIGINT) AS loss
FROM changes AS c
JOIN changed_mentions AS m ON m.review_id = c.review_id AND m.version_key = c.version_key
WHERE c.star_rating IS NOT NULL
GROUP BY c.product_category, substr(CAST(c.review_date AS STRING), 1, 7), m.theme_id, m.sentiment
