SELECT review_id, star_rating, helpful_votes, total_votes, vine, verified_purchase
FROM new_reviews
