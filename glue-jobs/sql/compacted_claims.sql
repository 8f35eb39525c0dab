-- Files of one name are taken out together, so the latest of them to hold a version speaks for all.
SELECT c.version_key, max(c.source_rank) AS source_rank
FROM (SELECT version_key, source_rank FROM former_claims UNION ALL SELECT version_key, source_rank FROM offered) AS c
JOIN sources ON sources.source_rank = c.source_rank
GROUP BY c.version_key, sources.name
