import { looksLikeNames, personalHeader } from '../values/personal';
import { parseFlag } from '../values/scalars';
import { hasSense, meaningOf, wordsOf } from '../words/terms';
import { type Candidate, readAs, replyTest } from './candidates';
import { type Column, claimsOf, hasOtherSubject, namesColumn } from './claims';
import { areUnixTimes, areWrittenDates, isProse, isWording, share } from './looks';
import type { Mapping } from './mapping';

// What a person should check about a mapping, each as a sentence with its remedy.

const DECISIVE: Column[] = ['review_body', 'star_rating', 'review_date'];
const MOST_NAMED = 3;
const COMPARED_ROWS = 100;

/** Where a header that lost could as well be the column, and would give other values. */
export function warnOfRivals(mapping: Mapping, candidates: Candidate[], fits: (it: Candidate) => boolean): void {
  const rows = mapping.sample.rows.slice(0, COMPARED_ROWS);
  for (const column of DECISIVE) {
    const own = candidates.filter((it) => it.column === column);
    const winner = own.find(({ position }) => position === mapping.positions[column]);
    if (winner === undefined || mapping.isFixed(column)) continue;
    const differs = ({ position }: Candidate): boolean =>
      share(rows, ({ cells }) => {
        const value = readAs(column, cells[position]);
        return value && value !== readAs(column, cells[winner.position]);
      }) > 0.1;
    const rivals = own.filter((it) => it.tier <= winner.tier && mapping.isFree(it.position) && differs(it) && fits(it));
    if (rivals.length === 0) continue;
    const positions = rivals.map(({ position }) => position);
    mapping.warnings.push(
      `"${winner.header}" is read as ${column}, but ${named(mapping, positions)} could be it too. To change that, ${remedy(mapping, column, positions)}.`,
    );
  }
}

/** Where a column is left unused whose values look like something that the reviews lack, or like more of their text. */
export function warnOfUnused(
  mapping: Mapping,
  isAttribute: (position: number) => boolean,
  isProductGiven: boolean,
): void {
  const isReply = replyTest(mapping.headers);
  const hint = (column: Column, lack: string, test: (values: string[], header: string) => boolean): void => {
    if (mapping.isFixed(column)) return;
    const positions = mapping
      .freeWhere((values, it) => !isReply(it) && test(values, it))
      .filter((at) => !isAttribute(at));
    if (positions.length === 0) return;
    mapping.warnings.push(`${lack} If it is ${named(mapping, positions)}, ${remedy(mapping, column, positions)}.`);
  };
  if (!mapping.has('star_rating')) hint('star_rating', 'No rating was found.', couldBeRatings);
  if (!mapping.has('review_date')) hint('review_date', 'No date was found.', couldBeDates);
  if (!mapping.hasProduct() && !isProductGiven) hint('product_id', 'No product was found.', couldBeProducts);
  if (mapping.has('product_id') && !mapping.has('product_title')) {
    hint('product_title', "No product's name was found.", couldBeProductNames);
  }
  const titles = mapping.sample.valuesAt(mapping.positions.review_headline ?? -1);
  if (!mapping.hasProduct() && !isProductGiven && titles.length >= 20 && new Set(titles).size <= titles.length / 20) {
    const header = mapping.headerOf('review_headline');
    mapping.warnings.push(
      `"${header}" is read as review_headline, but repeats like a product's name. If it is one, add --map "product_id=${header}".`,
    );
  }
  hint('review_body', "A column of sentences is not read, and may be the review's text.", couldBeText);
}

function couldBeRatings(values: string[], header: string): boolean {
  const claim = claimsOf(header).star_rating;
  if (hasSense(meaningOf(header), 'reply', 'other', 'id', 'status', 'type') && !claim) return false;
  const look = claim?.isSure === false ? /^\d+(?:[.,]\d)?$/ : /^[1-5](?:[.,]0)?$/;
  return share(values, (value) => look.test(value)) >= 0.9;
}

function couldBeDates(values: string[], header: string): boolean {
  return !hasSense(meaningOf(header), 'reply') && (areWrittenDates(values) || areUnixTimes(values));
}

/** Names or codes that repeat. */
function couldBeProducts(values: string[], header: string): boolean {
  const different = new Set(values).size;
  const isOther = hasSense(meaningOf(header), 'writer', 'reply', 'other', 'status', 'type', 'recommended');
  if (different < 2 || different > 0.7 * values.length || isOther || looksLikeNames(values)) return false;
  // A bare "name" that repeats so often is no person's.
  if (!/^name$/i.test(header) && personalHeader(wordsOf(header))) return false;
  return (
    share(values, (value) => value.length > 2 && isWording(value) && parseFlag(value) === undefined) > 0.9 &&
    !areWrittenDates(values)
  );
}

function couldBeProductNames(values: string[], header: string): boolean {
  return /name|title/i.test(header) && couldBeProducts(values, header);
}

function couldBeText(values: string[], header: string): boolean {
  // One that is named as text has been weighed against the column that won.
  if (hasOtherSubject(header) || namesColumn('review_body', header)) return false;
  const first = values.slice(0, COMPARED_ROWS);
  return new Set(first).size > first.length / 2 && isProse(first);
}

function named(mapping: Mapping, positions: number[]): string {
  return positions
    .slice(0, MOST_NAMED)
    .map((position) => `"${mapping.headerAt(position)}"`)
    .join(' or ');
}

function remedy({ headers }: Mapping, column: Column, [first, ...others]: number[]): string {
  return `add --map "${column}=${others.length > 0 ? 'HEADER' : headers[first] || first + 1}"`;
}
