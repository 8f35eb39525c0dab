/** `tables/scores/`: what the models make of each review. */
export const SCORE_COLUMNS = {
  review_id: 'VARCHAR',
  product_id: 'VARCHAR',
  predicted_category: 'VARCHAR',
  category_probability: 'DOUBLE',
  positive_probability: 'DOUBLE',
  contradicts_stars: 'BOOLEAN',
  topic: 'VARCHAR',
  topic_label: 'VARCHAR',
} as const;

export type ScoreRow = Record<keyof typeof SCORE_COLUMNS, string | number | boolean | null>;
