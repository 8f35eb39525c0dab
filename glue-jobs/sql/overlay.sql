-- A table's rows that differ from its base, with a row that is not present for each key that has lost all of its own.
SELECT *
FROM ({{keys}}) AS changed
LEFT JOIN (SELECT *, true AS is_present FROM {{fresh}}) AS fresh USING ({{key}})
