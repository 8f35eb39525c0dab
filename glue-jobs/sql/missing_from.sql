-- The reviews on one side that the other lacks, or has otherwise.
SELECT *, {{delta}} AS delta
FROM {{one}} AS a
WHERE NOT EXISTS (
  SELECT 1 FROM {{other}} AS b
  WHERE b.row_key = a.row_key AND b.review_id = a.review_id
    AND coalesce(b.product_title, '') = coalesce(a.product_title, '')
    AND coalesce(b.product_category, '') = coalesce(a.product_category, '')
)
