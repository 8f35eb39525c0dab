-- The reviews among stored rows. Athena runs this too.
SELECT {{select}}
FROM {{rows}} AS r
LEFT JOIN {{verdicts}} AS v ON v.row_key = r.row_key
WHERE NOT r.is_filtered AND (v.row_key IS NULL OR v.review_id IS NOT NULL)
