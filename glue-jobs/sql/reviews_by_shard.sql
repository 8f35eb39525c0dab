-- What the analysis of a product reads, with what the models have already said. All its reviews are in one shard.
SELECT
  r.{{analyzed_columns}},
  r.version_key,
  notes.note,
  notes.reading,
  notes.vectors,
  news.version_key IS NOT NULL AS is_new,
  r.shard_hash % sharding.shards AS shard
FROM chosen AS r
CROSS JOIN sharding
LEFT JOIN notes ON notes.review_id = r.review_id AND notes.version_key = r.version_key
LEFT JOIN news ON news.version_key = r.version_key
