/** A review, cut to the part that backs a finding. */
export interface Quote {
  review_id: string;
  review_date: string | null;
  star_rating: number | null;
  headline: string | null;
  text: string;
}
