-- Pairs of products that the same customers reviewed. Weights are whole numbers, so their order cannot change a sum.
SELECT
  a.node,
  b.node AS similar_node,
  count(*) AS shared_reviewers,
  -- A customer counts for less if the other product came first, and half if the reviews are two years apart.
  CAST(sum(ceil(CASE WHEN b.day < a.day THEN 750 ELSE 1000 END / (1 + coalesce(abs(b.day - a.day), 0) / 730e0))) AS BIGINT)
    AS thousandths
FROM graph_histories AS a
JOIN graph_histories AS b ON b.customer_id = a.customer_id AND b.node <> a.node
GROUP BY a.node, b.node
