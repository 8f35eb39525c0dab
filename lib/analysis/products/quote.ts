/** A review, cut to the part that backs a finding. */
export interface Quote {
  review_id: string;
  review_date: string | null;
  star_rating: number | null;
  headline: string | null;
  text: string;
  /** The sentence of the headline or the text that the quote is for. */
  marked?: string;
}
