-- The few rows that share a review_id with another. Only narrow columns are shuffled; the text joins later.
-- A version is one text and rating of a review. Its copies differ in votes or titles, and the freshest is the best.
-- Of a review's versions the latest by date wins, and else the one that first arrived last: an old file undoes no edit.
WITH copies AS (
  SELECT
    row_key, version_key, review_id, product_id, total_votes, helpful_votes, as_of, detail,
    min(arrival) AS arrival, min(version_arrival) AS version_arrival, max(is_vouched) AS is_vouched
  FROM contestants
  WHERE review_id IN (SELECT review_id FROM contestants GROUP BY review_id HAVING count(*) > 1)
  GROUP BY row_key, version_key, review_id, product_id, total_votes, helpful_votes, as_of, detail
),
versions AS (
  SELECT
    row_key, review_id, product_id, arrival, as_of,
    min(version_arrival) OVER (PARTITION BY review_id, version_key) AS version_arrival,
    row_number() OVER (
      PARTITION BY review_id, version_key
      ORDER BY is_vouched DESC, as_of DESC NULLS LAST, total_votes DESC NULLS LAST, helpful_votes DESC NULLS LAST, detail DESC, arrival DESC
    ) = 1 AS is_best
  FROM copies
)
SELECT
  row_key, review_id, arrival, version_arrival, is_best,
  row_number() OVER (PARTITION BY review_id, product_id ORDER BY is_best DESC, as_of DESC NULLS LAST, version_arrival DESC) = 1 AS wins,
  CAST(dense_rank() OVER (PARTITION BY review_id ORDER BY product_id NULLS FIRST) AS BIGINT) AS product_number
FROM versions
