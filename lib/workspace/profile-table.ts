/** The reviews of one month (`YYYY-MM`) and category; either is null for reviews that lack it. */
export interface ProfileRow {
  month: string | null;
  category: string | null;
  reviews: number;
  products: number;
  products_with_several_reviews: number;
  rated_reviews: number;
  /** Characters in the body. */
  mean_length: number | null;
  mean_stars: number | null;
}
