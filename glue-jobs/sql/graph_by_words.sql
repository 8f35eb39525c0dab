-- Pairs of products of one category with two keywords in common, or one that is among the first three of both.
-- A word leads only to the 6 products that it weighs most for, so no product makes more than 48 pairs.
WITH keywords AS (
  SELECT k.*, p.category
  FROM graph_keywords AS k
  JOIN graph_nodes AS p ON p.node = k.node
),
examples AS (
  SELECT category, word, node, weight, place
  FROM (
    SELECT *, row_number() OVER (PARTITION BY category, word ORDER BY weight DESC, node) AS word_place FROM keywords
  ) AS ranked
  WHERE word_place <= 6
),
lengths AS (
  SELECT node, sqrt(sum(weight * weight)) AS norm FROM graph_keywords GROUP BY node
),
pairs AS (
  SELECT
    a.node,
    b.node AS similar_node,
    CAST(sum(a.weight * b.weight) AS BIGINT) AS overlap,
    min(a.place) AS first_place,
    max(a.place) AS last_place
  FROM keywords AS a
  JOIN examples AS b ON b.category = a.category AND b.word = a.word AND b.node <> a.node
  GROUP BY a.node, b.node
  HAVING count(*) > 1 OR min(greatest(a.place, b.place)) <= 3
)
SELECT pairs.node, pairs.similar_node, pairs.overlap / (a.norm * b.norm) AS cosine, pairs.first_place, pairs.last_place
FROM pairs
JOIN lengths AS a ON a.node = pairs.node
JOIN lengths AS b ON b.node = pairs.similar_node
