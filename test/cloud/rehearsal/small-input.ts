import { demoTsv } from '../../../lib/reviews/demo/generate';

const [header, ...rows] = demoTsv(1).trimEnd().split('\n');
const dateColumn = header.split('\t').indexOf('review_date');

/** A file of an eighth of the demo's reviews, all in one month so that a run is short. Parts share no review. */
export function smallInput(part) {
  const own = rows.filter((_, index) => index % 8 === part);
  return [header, ...own.map((row) => row.split('\t').with(dateColumn, '2024-03-15').join('\t')), ''].join('\n');
}

export const rowsIn = (...parts) => rows.filter((_, index) => parts.includes(index % 8)).length;
