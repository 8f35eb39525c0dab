SELECT r.{{columns except product_category}}, category_spellings.product_category, r.review_body_processed, r.shard
FROM marked_reviews AS r
LEFT JOIN category_spellings ON category_spellings.spelling = r.product_category
WHERE r.fate = 'kept'
