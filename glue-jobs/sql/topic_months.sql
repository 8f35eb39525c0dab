-- The reviews of each main topic, or of none, by month.
SELECT
  topic,
  month,
  CAST(sum(delta) AS BIGINT) AS reviews,
  CAST(sum(CASE WHEN star_rating IS NOT NULL THEN delta ELSE 0 END) AS BIGINT) AS rated,
  CAST(sum(delta * coalesce(star_rating, 0)) AS BIGINT) AS stars,
  CAST(sum(CASE WHEN contradicts_stars THEN delta ELSE 0 END) AS BIGINT) AS contradicting
FROM (
  SELECT topic, month, star_rating, contradicts_stars, 1 AS delta FROM scores
  UNION ALL
  SELECT topic, month, star_rating, contradicts_stars, -1 FROM replaced_scores
) AS signed
GROUP BY topic, month
