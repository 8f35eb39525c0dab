-- The stored rows that share an id with a new one. No other row can be repeated or replaced. Their text is not read.
SELECT {{facts}}, review_id, updated_date, attributes, own_title, own_category, source_rank, arrival, version_arrival, is_filtered
FROM former_rows
WHERE review_id IN (SELECT review_id FROM offered)
