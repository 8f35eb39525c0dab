-- One row a product, with the title that most of its reviews give.
SELECT product_id, product_title
FROM (
  SELECT
    product_id,
    product_title,
    row_number() OVER (PARTITION BY product_id ORDER BY count(product_title) DESC, product_title) AS place
  FROM touched
  WHERE product_id IS NOT NULL
  GROUP BY product_id, product_title
) AS titles
WHERE place = 1
