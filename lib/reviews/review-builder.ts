import { detached } from '../support/strings';
import { plural, shortened } from '../support/wording';
import type { Column } from './columns/claims';
import { ambiguousDate, exampleOf } from './columns/date-order';
import type { ReviewLayout } from './columns/layout';
import type { FileConventions, ReviewColumn } from './columns/schema';
import { COLUMN_SCHEMA, REVIEW_COLUMNS } from './columns/schema';
import type { DerivedIds } from './identity';
import type { ProductIds } from './product-ids';
import { RatingReader } from './rating-reader';
import type { ReadOptions } from './read-options';
import type { Review } from './review';
import { BLANK_REVIEW } from './review';
import type { Row } from './table';
import type { Categories } from './values/categories';
import { cleanText } from './values/clean-text';
import { parseDate, possibleOrders } from './values/dates';
import { withoutResidue, withoutStars } from './values/residue';
import { idInLink, parseVotes, present } from './values/scalars';

const REMEMBERED_DATES = 20_000;
/** What Booking.com writes for a side that was left empty. */
const NO_SIDE = /^No (?:Positive|Negative)$/;

/** With the stars, the columns that make a row a review. They are read first, so that any other adds no category or warning. */
const DECISIVE: ReviewColumn[] = [
  'review_headline',
  'review_body',
  'review_id',
  'product_title',
  'product_parent',
  'product_id',
];
const OTHERS = REVIEW_COLUMNS.filter((column) => column !== 'star_rating' && !DECISIVE.includes(column));

/** Either can have a value without a cell of its own. */
const ALWAYS_READ: ReviewColumn[] = ['product_category', 'attributes'];

/** The reading of one column that the table has. */
interface Step {
  column: ReviewColumn;
  position: number | undefined;
  parse(cell: string | undefined, file: FileConventions): unknown;
}

/** What the tables of one file share. */
export interface FileState {
  options: ReadOptions;
  categories: Categories;
  ids: DerivedIds;
}

/** Makes reviews of one table's rows. */
export class ReviewBuilder implements FileConventions {
  readonly ratings: RatingReader;
  private readonly dates = new Map<string, string | null | undefined>();
  private readonly unreadable = new Map<Column, number>();
  private undatedExample = '';
  private roundedIds = 0;
  private steps: Record<'decisive' | 'others', Step[]> = { decisive: [], others: [] };
  private row: Row = { line: 0, cells: [] };

  constructor(
    private readonly layout: ReviewLayout,
    private readonly products: ProductIds,
    private readonly file: FileState,
  ) {
    this.ratings = new RatingReader(layout.ratingScale);
    this.followMapping();
  }

  /** Call when the mapping has gained a column. */
  followMapping(): void {
    const { mapping } = this.layout;
    const stepsOf = (columns: ReviewColumn[]): Step[] =>
      columns
        .filter((column) => mapping.has(column) || ALWAYS_READ.includes(column))
        .map((column) => ({ column, position: mapping.positions[column], parse: COLUMN_SCHEMA[column].parse }));
    this.steps = { decisive: stepsOf(DECISIVE), others: stepsOf(OTHERS) };
  }

  /** The review, or why the row is rejected. */
  build(row: Row): Review | string {
    const review: Review = { ...BLANK_REVIEW };
    this.row = row;
    const { star_rating: starsAt, pros, cons } = this.layout.mapping.positions;
    const stars = this.stars(this.cell(starsAt));
    if (stars === undefined) return this.ratings.fault();
    review.star_rating = stars;
    for (const step of this.steps.decisive) this.read(step, review);
    if (pros !== undefined || cons !== undefined) review.review_body = this.withSides(review.review_body);
    const { star_rating, review_body, review_headline, review_id, product_parent, product_title } = review;
    review.product_id ??= this.products.lookUp(row) ?? product_parent ?? product_title ?? this.products.firstKey(row);
    if (!review_id && (star_rating ?? review_body ?? review_headline ?? review.product_id) === null) {
      return 'the row has neither text nor a rating';
    }
    if (review.product_id?.includes('E+') && /^\d[.,]\d+E\+\d+$/.test(review.product_id)) this.roundedIds++;

    // A review is worth keeping without its date, votes or flags.
    for (const step of this.steps.others) {
      if (this.read(step, review)) continue;
      const { column, position } = step;
      this.unreadable.set(column, (this.unreadable.get(column) ?? 0) + 1);
      if (column === 'review_date')
        this.undatedExample ||= exampleOf(shortened(this.cell(position) ?? '', 40), row.line);
    }
    review.total_votes ??= this.impliedTotalVotes();
    // From the row as its file has it, so that no better cleaning and no name for its product makes it a new review.
    if (!review_id) review.review_id = this.linkedId() ?? this.file.ids.of(review);
    review.product_id ??= this.layout.product;
    review.review_body = withoutResidue(review_body);
    review.review_headline = withoutResidue(withoutStars(review_headline, star_rating, this.cell(starsAt)));
    return review;
  }

  warnings(): string[] {
    const blank = (column: Column): string =>
      column === 'review_date'
        ? `the date names no day that can be read, as ${this.undatedExample}, so the review is kept undated`
        : `${column} is unreadable and left blank`;
    const notes: [number, string][] = [
      ...[...this.unreadable].map(([column, rows]): [number, string] => [rows, blank(column)]),
      [this.ratings.rounded, 'a rating between whole stars was rounded'],
      [this.roundedIds, 'a spreadsheet has rounded the product id (as in 1.23E+12), so products may be mixed up'],
    ];
    return notes.filter(([rows]) => rows > 0).map(([rows, note]) => `In ${plural(rows, 'row')}, ${note}.`);
  }

  category(cell: string | undefined): string | null {
    return this.file.categories.of(this.file.options.category ?? cell);
  }

  stars(cell: string | undefined): number | null | undefined {
    return this.ratings.stars(cell, this.cell(this.layout.mapping.positions.best_rating));
  }

  date(cell: string | undefined): string | null | undefined {
    if (cell === undefined) return null;
    const known = this.dates.get(cell);
    if (known) return known;
    const { dateOrder, dateLanguage } = this.layout;
    const orders = dateOrder ? [dateOrder] : (possibleOrders(cell) ?? ['MDY']);
    if (orders.length > 1) throw ambiguousDate(exampleOf(cell, this.row.line));
    const date = parseDate(cell, orders[0], dateLanguage);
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

  /** The text, and then its pros and its cons, each on a line. */
  private withSides(body: string | null): string | null {
    const { pros, cons } = this.layout.mapping.positions;
    const sides = [pros, cons].flatMap((position) => cleanText(present(this.cell(position)) ?? undefined) ?? []);
    const added = sides.filter((side) => !NO_SIDE.test(side) && !body?.includes(side));
    return [withoutResidue(body) ?? [], added].flat().join('\n') || null;
  }

  private linkedId(): string | null {
    const { reviewLink } = this.layout.mapping;
    return reviewLink === undefined ? null : idInLink(this.row.cells[reviewLink]);
  }

  /** False where the cell cannot be read. */
  private read({ column, position, parse }: Step, review: Record<ReviewColumn, unknown>): boolean {
    const value = parse(this.cell(position), this);
    if (value !== null && value !== undefined) review[column] = value;
    return value !== undefined;
  }

  /** From "2 of 3", or from the votes for and against. */
  private impliedTotalVotes(): number | null {
    const { helpful_votes, unhelpful_votes } = this.layout.mapping.positions;
    const votes = parseVotes(this.cell(helpful_votes));
    const against = parseVotes(this.cell(unhelpful_votes));
    return votes?.total ?? (votes && against ? votes.helpful + against.helpful : null);
  }

  private cell(position: number | undefined): string | undefined {
    return position === undefined ? undefined : this.row.cells[position];
  }
}
