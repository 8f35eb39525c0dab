-- Products numbered in the order of their ids. Millions of pairs are joined and ranked far faster by number than by text.
SELECT
  CAST(row_number() OVER (ORDER BY product_id) AS INT) AS node,
  product_id,
  coalesce(product_category, '') AS category,
  reviews
FROM graph_products
