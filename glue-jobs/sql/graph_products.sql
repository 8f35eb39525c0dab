-- The Product nodes.
SELECT product_id, product_title, product_category, reviews, mean_stars
FROM products
