-- A table parted for look-ups. lib/analysis/graph/buckets.ts finds an id's bucket in the same way.
SELECT *, concat('x', substr(md5({{id}}), 1, {{digits}})) AS bucket
FROM {{table}}
