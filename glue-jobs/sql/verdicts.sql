-- The rows that are hidden, with no id here, and those that get another id since several products have theirs.
SELECT row_key, CASE WHEN wins THEN concat(review_id, '~', product_number) END AS review_id
FROM contested
WHERE NOT wins OR product_number > 1
UNION ALL
SELECT row_key, review_id
FROM standing_verdicts AS v
WHERE NOT EXISTS (SELECT 1 FROM contested WHERE contested.row_key = v.row_key)
