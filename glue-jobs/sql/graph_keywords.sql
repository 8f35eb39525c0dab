-- The 8 words that best tell a product from the others (TF-IDF), from the openings of up to eight of its reviews.
-- A review's length in bytes decides which of the eight it may be, so that nothing has to be sorted.
WITH openings AS (
  SELECT p.node, min_by(substr(r.review_body_processed, 1, 240), r.review_id) AS body
  FROM reviews AS r
  JOIN graph_nodes AS p ON p.product_id = r.product_id
  WHERE r.review_body_processed <> ''
  GROUP BY p.node, bit_length(r.review_body_processed) % 64
),
uses AS (
  SELECT node, word, count(*) AS uses
  FROM (SELECT node, explode(slice(split(body, ' '), 1, 20)) AS word FROM openings) AS words
  WHERE length(word) > 3
  GROUP BY node, word
),
-- A word of one product links nothing, and a word of most products says nothing.
rarity AS (
  SELECT word, CAST(floor(100 * ln(total.products / (1e0 * count(*)))) AS INT) AS rarity
  FROM uses
  CROSS JOIN (SELECT count(*) AS products FROM graph_nodes) AS total
  GROUP BY word, total.products
  HAVING count(*) > 1 AND 2 * count(*) <= total.products
)
SELECT node, word, weight, CAST(place AS INT) AS place
FROM (
  SELECT
    uses.node,
    uses.word,
    uses.uses * rarity.rarity AS weight,
    row_number() OVER (PARTITION BY uses.node ORDER BY uses.uses * rarity.rarity DESC, uses.word) AS place
  FROM uses
  JOIN rarity ON rarity.word = uses.word
) AS ranked
WHERE place <= 8
