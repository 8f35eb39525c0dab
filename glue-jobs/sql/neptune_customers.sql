SELECT concat('customer:', customer_id) AS ":ID", 'Customer' AS ":LABEL", customer_id AS "customer_id:String"
FROM new_reviews
WHERE customer_id IS NOT NULL
GROUP BY customer_id
