-- The text stays in S3. A date is text, which sorts as dates do.
SELECT
  concat('review:', review_id) AS ":ID",
  'Review' AS ":LABEL",
  review_id AS "review_id:String",
  star_rating AS "star_rating:Int",
  CAST(review_date AS STRING) AS "review_date:String"
FROM new_reviews
