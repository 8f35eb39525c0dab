-- The SIMILAR_TO edges. Each carries what an answer says of its far end, so that a look-up reads one bucket.
WITH ends AS (
  SELECT n.node, p.* FROM graph_nodes AS n JOIN graph_products AS p ON p.product_id = n.product_id
)
SELECT
  origin.product_id,
  target.product_id AS similar_id,
  target.product_title AS similar_title,
  target.product_category AS similar_category,
  links.millionths / 1e6 AS score,
  links.shared_reviewers,
  nullif(concat_ws(' ', one.word, nullif(other.word, one.word)), '') AS shared_words
FROM graph_links AS links
JOIN ends AS origin ON origin.node = links.node
JOIN ends AS target ON target.node = links.similar_node
LEFT JOIN graph_keywords AS one ON one.node = links.node AND one.place = links.first_place
LEFT JOIN graph_keywords AS other ON other.node = links.node AND other.place = links.last_place
