-- When all reviews are scored afresh, what the encoder made of their sentences still holds.
SELECT review_id, version_key, CAST(NULL AS STRING) AS note, CAST(NULL AS STRING) AS reading, vectors
FROM earlier_scores
WHERE vectors IS NOT NULL
