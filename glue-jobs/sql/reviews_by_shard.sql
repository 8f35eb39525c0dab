-- What the analysis of a product reads. All reviews of a product are in one shard.
SELECT {{analyzed_columns}}, shard
FROM kept_reviews
