-- The latest 50 products of each customer who reviewed several. With the cap, no review makes more than 49 pairs.
SELECT customer_id, node, day
FROM (
  SELECT
    r.customer_id,
    p.node,
    unix_date(max(r.review_date)) AS day,
    row_number() OVER (PARTITION BY r.customer_id ORDER BY max(r.review_date) DESC NULLS LAST, p.node) AS place
  FROM reviews AS r
  JOIN graph_nodes AS p ON p.product_id = r.product_id
  WHERE r.customer_id IN (SELECT customer_id FROM reviews GROUP BY customer_id HAVING count(*) > 1)
  GROUP BY r.customer_id, p.node
) AS ranked
WHERE place <= 50
