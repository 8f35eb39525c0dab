SELECT concat('category:', name) AS ":ID", 'Category' AS ":LABEL", name AS "name:String"
FROM (SELECT product_category AS name FROM new_reviews UNION SELECT predicted_category FROM scores) AS names
WHERE name IS NOT NULL
