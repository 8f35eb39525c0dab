-- Every staged row, completed from product metadata, with what becomes of it.
SELECT
  -- Different reviews that were given one id are all kept, and told apart.
  CASE WHEN repeats.content_number > 1 THEN concat(r.review_id, '~', repeats.content_number) ELSE r.review_id END AS review_id,
  coalesce(r.product_title, own.product_title, parent.product_title) AS product_title,
  coalesce(r.product_category, own.product_category, parent.product_category, sources.fallback_category) AS product_category,
  r.{{columns except review_id, product_title, product_category}},
  r.review_body_processed,
  r.shard_hash % settings.shards AS shard,
  CASE
    WHEN repeats.is_repeat THEN 'duplicate'
    WHEN upper(r.marketplace) <> upper(settings.marketplace) THEN 'filtered'
    ELSE 'kept'
  END AS fate
FROM staged_reviews AS r
CROSS JOIN settings
LEFT JOIN sources ON sources.source_id = r.source_id
LEFT JOIN repeats ON repeats.source_id = r.source_id AND repeats.source_row = r.source_row
LEFT JOIN product_details AS own ON own.product_id = r.product_id
LEFT JOIN product_details AS parent ON parent.product_id = r.product_parent
