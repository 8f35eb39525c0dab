-- How many shards the changed products are parted into.
SELECT
  CAST(greatest(least(floor(count(*) / {{leastReviews}}) + 1, {{enough}}), ceil(count(*) / {{mostReviews}})) AS INT) AS shards,
  count(*) AS reviews
FROM chosen
