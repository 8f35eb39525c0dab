-- The Product nodes. lib/analysis/graph/buckets.ts finds a product's bucket in the same way.
SELECT
  p.product_id, p.product_title, p.product_category, p.reviews, p.mean_stars,
  concat('x', substr(md5(p.product_id), 1, settings.bucket_digits)) AS bucket
FROM products AS p
CROSS JOIN graph_settings AS settings
