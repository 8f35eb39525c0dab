SELECT product_category AS category, CAST(sum(delta) AS BIGINT) AS reviews
FROM changes
GROUP BY product_category
