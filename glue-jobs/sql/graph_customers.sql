-- Who reviewed what.
SELECT review_id, customer_id, product_id, star_rating, review_date
FROM new_reviews
WHERE customer_id IS NOT NULL
