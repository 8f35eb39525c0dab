import { InputError } from '../../support/errors';
import { listed, shortened } from '../../support/wording';
import type { Row } from '../table';
import { idInLink, present } from '../values/scalars';
import { COLUMNS, type Column, ENDING_RANK, HEADER_RULES, hasOtherSubject, matchAlias, normalized } from './aliases';
import { isFolderHeader } from './file-name';
import { isDate, isProse, share } from './looks';
import { EXTRA_COLUMNS, REVIEW_COLUMNS } from './schema';

/** Where each column is among a table's headers. */
export type Positions = Partial<Record<Column, number>>;

const LABEL_HEADERS = new Set(['label', 'polarity', 'classindex']);
/** A column of these that cannot be read leaves an analysis without its input, which is worth a warning. */
const NOTED: Column[] = ['review_body', 'star_rating', 'review_date', 'helpful_votes', 'vine', 'verified_purchase'];

/** Chooses the header of each column: as the user says, or else by its name and a sample of its values. */
export class Mapping {
  readonly positions: Positions = {};
  readonly warnings: string[] = [];
  /** Of Google Play's "Review Link", where that is all that has the review's id. */
  reviewLink: number | undefined;
  /** Columns that the user has decided, perhaps by leaving them out. */
  private readonly fixed = new Set<Column>();

  constructor(
    readonly headers: string[],
    private readonly sample: Row[],
  ) {}

  /** Gives the headers that this table does not have. */
  applyUserMap(map: Record<string, string>): string[] {
    const missing: string[] = [];
    for (const [name, header] of Object.entries(map)) {
      const column = REVIEW_COLUMNS.find((candidate) => candidate === name);
      if (!column) throw new InputError(`--map ${name}= names no review column. They are ${listed(REVIEW_COLUMNS)}.`);
      const position = header === '' ? undefined : this.find(header);
      if (position === -1) {
        missing.push(header);
        continue;
      }
      this.fixed.add(column);
      if (position !== undefined) this.positions[column] = position;
    }
    return missing;
  }

  /** Fills each open column from the best free header. */
  matchAliases(from = 0, columns = COLUMNS): void {
    const candidates = columns.flatMap((column) =>
      this.headers.flatMap((header, position) => {
        const match = position < from ? null : matchAlias(column, header);
        const counts = match && (match.rank < ENDING_RANK || columns === COLUMNS);
        return counts ? [{ column, position, ...match, values: this.valuesAt(position) }] : [];
      }),
    );
    // A column that is blank in the sample is taken only where none has values; then whole names go before endings.
    const tier = ({ values, rank }: (typeof candidates)[number]): number =>
      (values.length ? 0 : 2) + (rank < ENDING_RANK ? 0 : 1);
    candidates.sort(
      (a, b) =>
        tier(a) - tier(b) ||
        columns.indexOf(a.column) - columns.indexOf(b.column) ||
        a.rank - b.rank ||
        Number(isFolderHeader(this.headers[a.position])) - Number(isFolderHeader(this.headers[b.position])),
    );

    const doubted: typeof candidates = [];
    for (const candidate of candidates) {
      const { column, position, isSure, values } = candidate;
      if (!this.isOpen(column) || !this.isFree(position)) continue;
      const isLabel = this.isLabel(position) && column === 'star_rating';
      const fits = isLabel
        ? this.headers.filter((header) => !isFolderHeader(header)).length <= 4
        : HEADER_RULES[column].looks(values, isSure);
      if (column === 'review_id' && !isSure && this.isSharedByReviews(position)) continue;
      if (values.length === 0 ? isSure : fits) this.positions[column] = position;
      else if (isSure && NOTED.includes(column)) doubted.push(candidate);
    }
    for (const { column, position, values } of doubted.filter(({ column }) => this.isOpen(column))) {
      this.warnings.push(
        `"${this.headers[position]}" is not read as ${column}, since it holds values such as "${shortened(values[0], 40)}".`,
      );
    }
  }

  /** For what no alias named, takes the one header whose values leave no doubt. */
  matchValues(): void {
    const { positions } = this;
    if (positions.star_rating !== undefined && this.isOpen('review_body')) {
      const prose = this.freeWhere(isProse);
      if (prose.length > 1) {
        const names = listed(prose.map((position) => `"${this.headers[position]}"`));
        throw new InputError(`the review's text could be in ${names}. Choose with --map review_body=HEADER.`);
      }
      this.takeByValues('review_body', prose);
    }
    if (this.isOpen('review_date')) {
      this.takeByValues(
        'review_date',
        this.freeWhere((values) => share(values, isWrittenDate) >= 0.9),
      );
    }
    if (positions.review_body !== undefined && this.isOpen('star_rating')) {
      const [position] = this.freeWhere((values) => share(values, (value) => /^[1-5](?:[.,]0)?$/.test(value)) >= 0.9);
      const header = this.headers[position];
      if (header) this.warnings.push(`No rating was found. If it is "${header}", add --map "star_rating=${header}".`);
    }
    this.matchProduct();
    this.matchBlankText();
    this.matchExtras(0);
  }

  /** For fields that first appear after the sample. */
  matchAdded(from: number): void {
    this.matchAliases(from);
    this.matchBlankText();
    this.matchExtras(from);
  }

  private matchExtras(from: number): void {
    this.matchAliases(from, EXTRA_COLUMNS);
    // No other link is read: its reviews are stored under derived ids, and would count twice under new ones.
    const link = this.headers.findIndex((header) => normalized(header) === 'reviewlink');
    this.reviewLink = link !== -1 && this.isOpen('review_id') ? link : undefined;
  }

  /** A file sorted by its text starts with all the ratings that have none. */
  private matchBlankText(): void {
    const position = this.headers.findIndex(
      (header, at) => /^(?:review|comment)s?$/.test(normalized(header)) && this.valuesAt(at).length === 0,
    );
    if (position !== -1 && this.isOpen('review_body')) this.positions.review_body = position;
  }

  /** Where a file's own subject is the product, bare headers are the product's and the review's have a prefix. */
  private matchProduct(): void {
    const { positions, headers } = this;
    const take = (column: Column, name: string, condition: boolean): void => {
      const position = headers.findIndex((header, at) => normalized(header) === name && this.isFree(at));
      if (condition && position !== -1 && this.isOpen(column)) positions[column] = position;
    };
    const headerOf = (column: Column): string => headers[positions[column] ?? -1] ?? '';
    if (
      normalized(headerOf('review_headline')) === 'title' &&
      this.isOpen('product_title') &&
      this.titlesFollowProduct()
    ) {
      delete positions.review_headline;
      take('product_title', 'title', true);
    }
    const isNested = /^reviews?[./]/i.test(headerOf('review_body'));
    take('product_id', 'id', isNested);
    take('product_title', 'title', /^review/i.test(headerOf('review_headline')));
    take('product_title', 'name', isNested && headers.some((header) => /^reviews?[./].*name$/i.test(header)));
    // A shop with one product line may tell its products apart only by variation.
    take('product_title', 'variation', this.isOpen('product_id') && this.isOpen('product_parent'));
  }

  /** Whether a header is that of a class number or name, as data sets for machine learning have. */
  isLabel(position: number): boolean {
    return LABEL_HEADERS.has(normalized(this.headers[position]));
  }

  /** Where a column comes from, for a person to read; null when it stays empty. */
  originOf(column: Column): string | null {
    const position = this.positions[column];
    if (position !== undefined) return this.headerAt(position);
    if (column === 'product_id') return this.originOf('product_parent') ?? this.originOf('product_title');
    if (column !== 'review_id') return null;
    const { reviewLink: link } = this;
    const isInLink = link !== undefined && this.valuesAt(link).some(idInLink);
    return isInLink ? `${this.headers[link]} (its reviewId)` : '(derived from the content)';
  }

  /** For a person to read. */
  headerAt(position: number): string {
    return this.headers[position].replace(/=$/, ' (folder name)') || `column ${position + 1}`;
  }

  /** As by `--map attributes=`. */
  isLeftOut(column: Column): boolean {
    return this.fixed.has(column) && this.positions[column] === undefined;
  }

  isFree(position: number): boolean {
    return !Object.values(this.positions).includes(position);
  }

  valuesAt(position: number): string[] {
    return this.sample.flatMap(({ cells }) => present(cells[position]) ?? []);
  }

  /** Whether all reviews of each product have the same title, which is then the product's. */
  private titlesFollowProduct(): boolean {
    const { product_id: product, review_headline: title } = this.positions;
    if (product === undefined || title === undefined || this.fixed.has('review_headline')) return false;
    const rows = this.sample.filter(({ cells }) => present(cells[title]));
    const products = distinct(rows, product);
    return (
      products > 1 &&
      rows.length >= products + 10 &&
      distinct(rows, product, title) === products &&
      distinct(rows, title) > products / 2
    );
  }

  /** An `id` that different texts have in common is that of a product or a customer. */
  private isSharedByReviews(position: number): boolean {
    const { review_body: body = position } = this.positions;
    return distinct(this.sample, position) < 0.95 * distinct(this.sample, position, body);
  }

  private isOpen(column: Column): boolean {
    return this.positions[column] === undefined && !this.fixed.has(column);
  }

  /** The position that a user means by a name or a number, or -1. */
  find(header: string): number {
    const position = [
      this.headers.indexOf(header),
      this.headers.findIndex((candidate) => normalized(candidate) === normalized(header)),
    ].find((found) => found !== -1);
    return position ?? (/^\d+$/.test(header) && Number(header) <= this.headers.length ? Number(header) - 1 : -1);
  }

  private freeWhere(test: (values: string[]) => boolean): number[] {
    return [...this.headers.keys()].filter(
      (position) => this.isFree(position) && mayBeReviews(this.headers[position]) && test(this.valuesAt(position)),
    );
  }

  private takeByValues(column: Column, candidates: number[]): void {
    if (candidates.length !== 1) return;
    this.positions[column] = candidates[0];
    this.warnings.push(`"${this.headers[candidates[0]]}" is read as ${column} by its values. --map overrides that.`);
  }
}

/** A folder such as `dt=2024-01-01` more likely tells when the file was written. */
function mayBeReviews(header: string): boolean {
  return !hasOtherSubject(header) && !isFolderHeader(header);
}

/** A bare number could be a date, but it could be anything else too. */
function isWrittenDate(value: string): boolean {
  return Number.isNaN(Number(value)) && value.length < 80 && /\d{4}/.test(value) && isDate(value);
}

function distinct(rows: Row[], ...positions: number[]): number {
  return new Set(rows.map(({ cells }) => JSON.stringify(positions.map((position) => cells[position])))).size;
}
