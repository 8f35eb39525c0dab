-- The 100 disputed products with the most reviews that read like another category.
SELECT
  p.product_id, p.product_title, p.product_category, p.reviews, p.mean_stars,
  predicted.category, predicted.reviews AS predicted_reviews, predicted.confidence
FROM all_graph_predictions AS predicted
JOIN all_graph_products AS p ON p.product_id = predicted.product_id
WHERE predicted.disputes
ORDER BY predicted.reviews DESC, p.product_id
LIMIT 100
