import { InputError } from '../support/errors';
import { count, plural } from '../support/wording';
import type { Column } from './columns/aliases';
import { ambiguousDate } from './columns/conventions';
import type { ReviewLayout } from './columns/layout';
import type { FileConventions, ReviewColumn } from './columns/schema';
import { COLUMN_SCHEMA, REVIEW_COLUMNS } from './columns/schema';
import type { DerivedIds } from './identity';
import type { ReadOptions } from './read-options';
import type { Review } from './review';
import { BLANK_REVIEW } from './review';
import type { Row } from './table';
import { type Categories, detached } from './values/categories';
import { parseDate, possibleOrders } from './values/dates';
import { idInLink, parseRating, parseVotes, present } from './values/scalars';

const REMEMBERED_DATES = 20_000;
/** With more than this share of ratings above 5, they are no slips: the scale is another. */
const OTHER_SCALE_SHARE = 0.1;

/** The columns that can reject a row. They are read first, so that such a row adds no category and no warning. */
const DECISIVE = [
  'star_rating',
  'review_date',
  'review_headline',
  'review_body',
  'review_id',
  'product_title',
  'product_parent',
  'product_id',
] as const;
const OTHERS = REVIEW_COLUMNS.filter((column) => !DECISIVE.some((decisive) => decisive === column));

/** Makes reviews of one table's rows. */
export class ReviewBuilder implements FileConventions {
  private readonly dates = new Map<string, string | null | undefined>();
  private readonly ratings = { given: 0, tooHigh: 0, highest: 0, rounded: 0 };
  private readonly unreadable = new Map<Column, number>();
  private roundedIds = 0;
  private row: Row = { line: 0, cells: [] };

  constructor(
    private readonly layout: ReviewLayout,
    private readonly options: ReadOptions,
    private readonly categories: Categories,
    private readonly ids: DerivedIds,
  ) {}

  /** The review, or why the row is rejected. */
  build(row: Row): Review | string {
    const review = { ...BLANK_REVIEW };
    this.row = row;
    for (const column of DECISIVE) {
      if (this.read(row, column, review)) continue;
      if (column === 'review_date') return 'the date cannot be read';
      return `the rating is not a number from 1 to ${this.options.ratingScale ?? 5}`;
    }
    const { star_rating, review_body, review_headline, review_id, product_parent, product_title } = review;
    review.product_id ??= product_parent ?? product_title;
    if (!review_id && (star_rating ?? review_body ?? review_headline ?? review.product_id) === null) {
      return 'the row has neither text nor a rating';
    }
    if (review.product_id?.includes('E+') && /^\d[.,]\d+E\+\d+$/.test(review.product_id)) this.roundedIds++;

    // A review is worth keeping without its votes or flags.
    for (const column of OTHERS) {
      if (!this.read(row, column, review)) this.unreadable.set(column, (this.unreadable.get(column) ?? 0) + 1);
    }
    review.total_votes ??= this.impliedTotalVotes(row);
    if (!review_id) review.review_id = this.linkedId(row) ?? this.ids.of(review);
    return review;
  }

  /** Refuses ratings on another scale, whose low values would pass for stars. */
  checkScale(): void {
    const { given, tooHigh, highest } = this.ratings;
    if (this.options.ratingScale !== undefined || tooHigh < 2 || tooHigh <= OTHER_SCALE_SHARE * given) return;
    const scale = highest <= 10 ? 10 : 100;
    throw new InputError(
      `${count(tooHigh)} of ${plural(given, 'rating')} are above 5, as on a ${scale}-point scale. Convert them with --rating-scale ${scale}, or leave them out with --map star_rating=`,
    );
  }

  warnings(): string[] {
    const notes: [number, string][] = [
      [this.ratings.rounded, 'a rating between whole stars was rounded'],
      [this.roundedIds, 'a spreadsheet has rounded the product id (as in 1.23E+12), so products may be mixed up'],
      ...[...this.unreadable].map(([column, rows]): [number, string] => [
        rows,
        `${column} is unreadable and left blank`,
      ]),
    ];
    return notes.filter(([rows]) => rows > 0).map(([rows, note]) => `In ${plural(rows, 'row')}, ${note}.`);
  }

  category(cell: string | undefined): string | null {
    return this.categories.of(this.options.category ?? cell);
  }

  stars(cell: string | undefined): number | null | undefined {
    const { labelStars } = this.layout;
    if (labelStars) return present(cell) === null ? null : labelStars.get(cell?.trim().toLowerCase() ?? '');
    const rating = parseRating(cell);
    if (!rating) return rating === undefined ? undefined : null;
    const scale = this.options.ratingScale ?? 5;
    this.ratings.given++;
    if (rating > scale) {
      this.ratings.tooHigh++;
      this.ratings.highest = Math.max(this.ratings.highest, rating);
      return undefined;
    }
    const stars = (5 * rating) / scale;
    if (!Number.isInteger(stars)) this.ratings.rounded++;
    return Math.max(1, Math.round(stars));
  }

  date(cell: string | undefined): string | null | undefined {
    if (cell === undefined) return null;
    const known = this.dates.get(cell);
    if (known) return known;
    const { dateOrder } = this.layout;
    const orders = dateOrder ? [dateOrder] : (possibleOrders(cell) ?? ['MDY']);
    if (orders.length > 1) throw ambiguousDate(`"${cell}" on line ${count(this.row.line)}`);
    const date = parseDate(cell, orders[0]);
    if (date && this.dates.size < REMEMBERED_DATES) this.dates.set(detached(cell), date);
    return date;
  }

  optionalDate(cell: string | undefined): string | null {
    if (cell === undefined) return null;
    const isAmbiguous = this.layout.dateOrder === null && possibleOrders(cell)?.length === 2;
    return isAmbiguous ? null : (this.date(cell) ?? null);
  }

  attributes(cell: string | undefined): string | null | undefined {
    return this.layout.attributes.of(this.row.cells, cell);
  }

  private linkedId({ cells }: Row): string | null {
    const { reviewLink } = this.layout.mapping;
    return reviewLink === undefined ? null : idInLink(cells[reviewLink]);
  }

  /** False where the cell cannot be read. */
  private read(row: Row, column: ReviewColumn, review: Record<ReviewColumn, unknown>): boolean {
    const value = COLUMN_SCHEMA[column].parse(this.cell(row, column), this);
    if (value !== null && value !== undefined) review[column] = value;
    return value !== undefined;
  }

  /** From "2 of 3", or from the votes for and against. */
  private impliedTotalVotes(row: Row): number | null {
    const votes = parseVotes(this.cell(row, 'helpful_votes'));
    const against = parseVotes(this.cell(row, 'unhelpful_votes'));
    return votes?.total ?? (votes && against ? votes.helpful + against.helpful : null);
  }

  private cell({ cells }: Row, column: Column): string | undefined {
    const position = this.layout.mapping.positions[column];
    return position === undefined ? undefined : cells[position];
  }
}
