-- What Neptune must drop before it loads the changes, since its loader only adds.
SELECT 'review' AS kind, review_id AS id FROM changes WHERE delta < 0
UNION
SELECT 'prediction', review_id FROM replaced_scores
UNION
SELECT 'product', product_id FROM graph_products
UNION
SELECT 'customer', customer_id FROM changes AS c
WHERE customer_id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM customers_table AS t WHERE t.customer_id = c.customer_id)
