-- The mentions of the changed reviews, as they are and as they were. A review that was read again has the same ones twice.
SELECT review_id, version_key, theme_id, sentiment, loss FROM mentions
UNION
SELECT review_id, version_key, theme_id, sentiment, loss FROM previous_mentions WHERE review_id IN (SELECT review_id FROM changes)
