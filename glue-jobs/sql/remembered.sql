-- The rows that are of no forgotten review or customer.
SELECT *
FROM {{rows}} AS r
WHERE NOT EXISTS (SELECT 1 FROM forgotten AS f WHERE f.kind = 'review' AND f.digest = md5(r.review_id))
  AND NOT EXISTS (SELECT 1 FROM forgotten AS f WHERE f.kind = 'customer' AND f.digest = md5(r.customer_id))
