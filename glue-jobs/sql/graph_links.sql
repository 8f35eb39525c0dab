-- Direct links are sparse, so each of a product's 10 closest also passes its score on to its own 10 closest.
WITH closest AS (
  SELECT node, similar_node, millionths, sum(millionths) OVER (PARTITION BY node) AS total
  FROM graph_direct
  WHERE place <= 10
),
paths AS (
  SELECT node, similar_node, millionths, shared_reviewers, first_place, last_place FROM graph_direct
  UNION ALL
  SELECT a.node, b.similar_node, CAST(ceil(1e0 * a.millionths * b.millionths / b.total) AS BIGINT), 0, NULL, NULL
  FROM closest AS a
  JOIN closest AS b ON b.node = a.similar_node AND b.similar_node <> a.node
  -- The links of a product with fewer reviews are too unsure to build on.
  WHERE a.node IN (SELECT node FROM graph_nodes WHERE reviews >= 3)
)
SELECT node, similar_node, millionths, shared_reviewers, first_place, last_place
FROM (
  SELECT
    node,
    similar_node,
    CAST(sum(millionths) AS BIGINT) AS millionths,
    max(shared_reviewers) AS shared_reviewers,
    max(first_place) AS first_place,
    max(last_place) AS last_place,
    row_number() OVER (PARTITION BY node ORDER BY sum(millionths) DESC, similar_node) AS place
  FROM paths
  GROUP BY node, similar_node
) AS ranked
WHERE place <= 100
