-- The edges that the input states: WROTE, REVIEWS and ASSIGNED.
SELECT
  concat('wrote:', review_id) AS ":ID",
  concat('customer:', customer_id) AS ":START_ID",
  concat('review:', review_id) AS ":END_ID",
  'WROTE' AS ":TYPE"
FROM new_reviews
WHERE customer_id IS NOT NULL
UNION ALL
SELECT concat('reviews:', review_id), concat('review:', review_id), concat('product:', product_id), 'REVIEWS'
FROM new_reviews
WHERE product_id IS NOT NULL
UNION ALL
SELECT concat('assigned:review:', review_id), concat('review:', review_id), concat('category:', product_category), 'ASSIGNED'
FROM new_reviews
WHERE product_category IS NOT NULL
UNION ALL
SELECT concat('assigned:product:', product_id), concat('product:', product_id), concat('category:', product_category), 'ASSIGNED'
FROM graph_products
WHERE product_category IS NOT NULL
