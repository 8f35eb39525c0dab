-- The 200 most reviewed products. Only a run over all products can find one with fewer reviews than it had.
SELECT *
FROM (
  SELECT * FROM products
  UNION ALL
  SELECT * FROM previous_largest_products AS p WHERE NOT EXISTS (SELECT 1 FROM products WHERE products.product_id = p.product_id)
) AS contenders
ORDER BY reviews DESC, product_id
LIMIT 200
