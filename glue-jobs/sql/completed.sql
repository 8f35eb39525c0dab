-- The rows to store: each version's best copy, unless it is stored already, completed from product metadata.
SELECT
  r.*,
  coalesce(contested.version_arrival, r.version_arrival) AS first_arrival,
  coalesce(r.own_title, own.product_title, parent.product_title) AS product_title,
  coalesce(r.own_category, own.product_category, parent.product_category, r.fallback_category) AS spelling
FROM candidates AS r
LEFT JOIN contested ON contested.row_key = r.row_key AND contested.review_id = r.review_id
LEFT JOIN product_details AS own ON own.product_id = r.product_id
LEFT JOIN product_details AS parent ON parent.product_id = r.product_parent
WHERE contested.row_key IS NULL OR (contested.is_best AND contested.arrival = r.arrival)
