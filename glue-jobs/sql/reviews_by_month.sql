SELECT {{columns}}, review_body_processed, coalesce(substr(CAST(review_date AS STRING), 1, 7), 'undated') AS month
FROM kept_reviews
