import { sum } from '../../support/numbers';

export interface Tally {
  reviews: number;
  five_star: number;
}

/** A two-by-two table. */
export interface Tallies {
  vine: Tally;
  non_vine: Tally;
}

export function totalOf(tallies: readonly Tally[]): Tally {
  return { reviews: sum(tallies.map((it) => it.reviews)), five_star: sum(tallies.map((it) => it.five_star)) };
}
