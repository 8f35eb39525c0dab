-- What the training sample is drawn from.
SELECT {{analyzed_columns}}, coalesce(substr(CAST(review_date AS STRING), 1, 7), 'undated') AS month
FROM reviews
