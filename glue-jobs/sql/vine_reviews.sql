-- The rated reviews that enough readers voted on and found helpful. A review without votes has a share of 0.
SELECT r.product_category AS category, r.product_id, r.vine, r.star_rating = 5 AS is_five_star, r.delta
FROM signed_reviews AS r
CROSS JOIN vine_thresholds AS thresholds
WHERE r.star_rating IS NOT NULL
  AND coalesce(r.total_votes, 0) >= thresholds.min_votes
  AND coalesce(CAST(r.helpful_votes AS DOUBLE) / nullif(r.total_votes, 0), 0) >= thresholds.min_helpful_share
