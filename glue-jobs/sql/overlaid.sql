-- A table's base, with an overlay's rows in the place of those with the same key. Athena runs this too.
SELECT *, true AS is_present FROM {{base}} AS b WHERE NOT EXISTS (SELECT 1 FROM {{overlay}} AS o WHERE o.{{key}} = b.{{key}})
UNION ALL
SELECT * FROM {{overlay}} WHERE is_present
