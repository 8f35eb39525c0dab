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
  urgent_class: 'VARCHAR',
  // The rest is for later runs, which score the same text no more, and take a replaced review out of their sums.
  star_rating: 'INTEGER',
  month: 'VARCHAR',
  /** Both only where the text contradicts the stars: how plainly, and the JSON that lists it. */
  plainness: 'DOUBLE',
  contradiction: 'VARCHAR',
  version_key: 'BIGINT',
  note: 'VARCHAR',
  reading: 'VARCHAR',
  /** Of the sentences that the encoder read. They outlast the models. */
  vectors: 'VARCHAR',
} as const;

export type ScoreRow = Record<keyof typeof SCORE_COLUMNS, string | number | boolean | null>;
