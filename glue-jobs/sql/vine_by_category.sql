-- `vine` is null where the file does not say.
SELECT
  category,
  vine,
  CAST(sum(delta) AS BIGINT) AS reviews,
  CAST(sum(CASE WHEN is_five_star THEN delta ELSE 0 END) AS BIGINT) AS five_star
FROM vine_reviews
GROUP BY category, vine
