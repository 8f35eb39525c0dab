-- Categories that differ only by case, spaces or underscores are one, spelled as before or as most of their reviews have it.
-- Spark and DuckDB lower two letters differently: the dotted capital I, and a sigma that ends a word.
SELECT
  spelling,
  first_value(coalesce(pinned, spelling)) OVER (
    PARTITION BY translate(lower(replace(spelling, 'İ', 'i')), 'ς_ ', 'σ') ORDER BY pinned NULLS LAST, reviews DESC, spelling
  ) AS product_category
FROM (
  SELECT spelling, max(pinned) AS pinned, count(*) AS reviews
  FROM (
    SELECT spelling, CAST(NULL AS STRING) AS pinned FROM completed WHERE spelling IS NOT NULL
    UNION ALL
    SELECT spelling, product_category FROM pinned_spellings
  ) AS uses
  GROUP BY spelling
) AS spellings
