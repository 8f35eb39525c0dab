-- The 60 reviews whose text most plainly says the opposite of their stars.
SELECT review_id, plainness, contradiction
FROM all_scores
WHERE plainness IS NOT NULL
ORDER BY plainness DESC, review_id
LIMIT 60
