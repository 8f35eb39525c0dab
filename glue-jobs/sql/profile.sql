-- Reviews, products and means for each month and category.
SELECT
  month, category, reviews, products, products_with_several_reviews, rated_reviews,
  CAST(characters AS DOUBLE) / nullif(bodies, 0) AS mean_length,
  CAST(stars AS DOUBLE) / nullif(rated_reviews, 0) AS mean_stars
FROM profile_sums
