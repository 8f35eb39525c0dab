SELECT customer_id, CAST(sum(delta) AS BIGINT) AS customer_count
FROM (
  SELECT customer_id, CAST(delta AS BIGINT) AS delta FROM changes WHERE customer_id IS NOT NULL
  UNION ALL
  SELECT customer_id, customer_count FROM previous_customers_table WHERE customer_id IN (SELECT customer_id FROM changes)
) AS counts
GROUP BY customer_id
HAVING sum(delta) > 0
