-- The 100 closest products to each, by reviewers and words; see docs/methods/graph.md. Unlike powers, square roots are the same in every engine.
WITH evidence AS (
  SELECT
    coalesce(r.node, w.node) AS node,
    coalesce(r.similar_node, w.similar_node) AS similar_node,
    coalesce(r.shared_reviewers, 0) AS shared_reviewers,
    coalesce(r.thousandths, 0) / 1e3 AS customers,
    coalesce(w.cosine, 0) AS cosine,
    w.first_place,
    w.last_place
  FROM graph_by_reviewers AS r
  FULL JOIN graph_by_words AS w ON w.node = r.node AND w.similar_node = r.similar_node
),
scored AS (
  SELECT
    e.node, e.similar_node, e.shared_reviewers, e.first_place, e.last_place,
    -- The 50 shrinks the scores of products with few reviews, which one shared customer would otherwise link closely.
    CAST(ceil(
      1e6 * (e.customers * sqrt(sqrt(e.customers)) + e.cosine * sqrt(b.reviews) / 2)
        / (sqrt(a.reviews * sqrt(1e0 * a.reviews * b.reviews)) + 50)
    ) AS BIGINT) AS millionths
  FROM evidence AS e
  JOIN graph_nodes AS a ON a.node = e.node
  JOIN graph_nodes AS b ON b.node = e.similar_node
)
SELECT node, similar_node, millionths, shared_reviewers, first_place, last_place, CAST(place AS INT) AS place
FROM (
  SELECT *, row_number() OVER (PARTITION BY node ORDER BY millionths DESC, similar_node) AS place FROM scored
) AS ranked
WHERE place <= 100
