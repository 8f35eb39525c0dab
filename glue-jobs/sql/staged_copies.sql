-- The rows of the run's files. `arrival` orders all rows that the collection was ever given.
SELECT
  r.{{columns except product_title, product_category}},
  r.product_title AS own_title,
  r.product_category AS own_category,
  given.fallback_category,
  r.review_body_processed, r.body_length, r.shard_hash, r.version_key, r.row_key,
  given.source_rank,
  given.source_rank * 4294967296 + r.source_row AS arrival,
  given.source_rank * 4294967296 + r.source_row AS version_arrival,
  coalesce(upper(r.marketplace) <> upper(settings.marketplace), false) AS is_filtered
FROM staged_reviews AS r
JOIN given ON given.source_id = r.source_id
CROSS JOIN settings
