-- The changed products as they are, counting 1, and as they were, counting -1. Sums over this are what a table gains.
SELECT {{facts}}, 1 AS delta FROM touched
UNION ALL
SELECT {{facts}}, -1 FROM touched AS t
WHERE NOT EXISTS (SELECT 1 FROM new_reviews AS n WHERE n.row_key = t.row_key)
UNION ALL
SELECT {{facts}}, -1 FROM changes WHERE delta < 0
