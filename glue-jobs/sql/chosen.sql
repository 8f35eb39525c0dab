-- All reviews of the products that have changed. A product whose hash is that of a changed one comes along, unharmed.
SELECT {{select}}
FROM reviews
WHERE shard_hash IN (SELECT shard_hash FROM changes)
