-- A batch of the collection. It keeps what the file itself said, so that new metadata can complete it afresh.
SELECT
  r.{{columns except product_category}}, category_spellings.product_category,
  r.review_body_processed, r.own_title, r.own_category, r.fallback_category, r.body_length, r.shard_hash,
  r.version_key, r.row_key, r.source_rank, r.arrival, r.first_arrival AS version_arrival, r.is_filtered,
  settings.run_id AS batch
FROM completed AS r
CROSS JOIN settings
LEFT JOIN category_spellings ON category_spellings.spelling = r.spelling
