-- The stored rows that a file still vouches for, in the columns of staged_copies.
SELECT
  r.{{columns except product_title, product_category}},
  r.own_title, r.own_category, r.fallback_category,
  r.review_body_processed, r.body_length, r.shard_hash, r.version_key, r.row_key,
  r.source_rank, r.arrival, r.version_arrival,
  coalesce(upper(r.marketplace) <> upper(settings.marketplace), false) AS is_filtered
FROM former_rows AS r
CROSS JOIN settings
WHERE r.version_key IN (SELECT c.version_key FROM former_claims AS c JOIN sources ON sources.source_rank = c.source_rank)
