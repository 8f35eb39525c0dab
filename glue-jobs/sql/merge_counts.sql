-- What became of the files' rows, and of the collection.
SELECT *
FROM (SELECT count(*) AS staged FROM staged_copies) AS staged
CROSS JOIN (
  SELECT
    CAST(coalesce(sum(copies), 0) AS BIGINT) AS offered,
    count(*) FILTER (WHERE NOT is_filtered) AS kept,
    count(*) FILTER (WHERE is_filtered) AS filtered
  FROM (SELECT count(*) AS copies, bool_and(is_filtered) AS is_filtered FROM offered GROUP BY review_id, product_id) AS reviews
) AS offered
CROSS JOIN (
  SELECT
    count(*) FILTER (WHERE delta > 0) AS added,
    count(*) FILTER (WHERE delta = 0 AND is_rewritten) AS edited,
    count(*) FILTER (WHERE delta < 0) AS removed
  FROM (
    SELECT sum(delta) AS delta, min(version_key) <> max(version_key) AS is_rewritten FROM changes GROUP BY own_id, product_id
  ) AS moves
) AS moves
