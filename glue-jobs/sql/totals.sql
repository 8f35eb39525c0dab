SELECT *
FROM (SELECT count(*) AS products FROM all_products_table) AS products
CROSS JOIN (SELECT min(review_date) AS first_date, max(review_date) AS last_date FROM reviews) AS dates
