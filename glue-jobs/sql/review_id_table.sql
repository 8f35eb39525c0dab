SELECT review_id, customer_id, product_id, product_parent, review_date
FROM new_reviews
