import { count, plural } from '../support/wording';
import { categoryInName } from './columns/file-name';
import { findLayout, type ProductLayout, type ReviewLayout, withFolderColumns } from './columns/layout';
import { matchAdded } from './columns/matching';
import { RowMarks } from './columns/row-marks';
import { REVIEW_COLUMNS } from './columns/schema';
import { DerivedIds } from './identity';
import { inFile } from './in-file';
import { Losses } from './losses';
import { ProductIds } from './product-ids';
import type { ReadOptions } from './read-options';
import { type RejectedRow, rejectedRow } from './rejected-row';
import type { Review } from './review';
import { ReviewBuilder } from './review-builder';
import type { Source } from './source';
import type { Row, Stray, Table } from './table';
import { tablesOf } from './tables-of';
import { Categories } from './values/categories';
import { cleanText } from './values/clean-text';
import { parseProductId } from './values/product-url';

/** What a metadata file says of a product. */
export interface Product {
  product_id: string;
  product_title: string | null;
  product_category: string | null;
}

export interface Batch {
  reviews: Review[];
  products: Product[];
  rejects: RejectedRow[];
}

export interface FileReport {
  name: string;
  format: string;
  /** Review column to where it came from. */
  mapping: Record<string, string>;
  /** Reviews and rejected rows. Replies, spam and the like are counted in the warnings. */
  read: number;
  rejected: number;
  /** Commonest first. */
  causes: { cause: string; rows: number }[];
  /** A category that only the file's name gave. Product metadata takes precedence over it. */
  fallback_category: string | null;
  /** As plain sentences: rows lost or left out first, then doubts about columns, then values left blank. */
  warnings: string[];
  /** Why the file gave nothing, or null. */
  passed_over: string | null;
}

/** For reading a file in parts: which rows this one takes, and what the parts before it have seen. */
export interface Part {
  rowsOf(table: Table): AsyncIterable<Row[]>;
  ids: DerivedIds;
  categories: Categories;
  earlierReviews: number;
}

export const wholeFile = (): Part => ({
  rowsOf: (table) => table.rows(),
  ids: new DerivedIds(),
  categories: new Categories(),
  earlierReviews: 0,
});

const MOST_WARNINGS = 20;

/** The one reader. It streams the reviews or product metadata of a file, or of many small ones that count as one. */
export class FileReader {
  private readonly formats = new Set<string>();
  private readonly mapping: Record<string, string> = {};
  private readonly losses = new Losses();
  private readonly warnings = new Set<string>();
  private readonly strays: Stray[] = [];
  private reviews = 0;
  /** Known before the first batch. */
  fallbackCategory: string | null = null;

  constructor(
    private readonly name: string,
    private readonly sources: Source[],
    private readonly options: ReadOptions,
    private readonly part = wholeFile(),
  ) {}

  /** Call once. With `only`, tables of reviews are not read. */
  async *batches(only?: 'products'): AsyncIterable<Batch> {
    for await (const found of tablesOf(this.sources, this.options)) {
      try {
        if ('reason' in found) this.strays.push(found);
        else yield* this.readTable(withFolderColumns(found), only);
      } catch (error) {
        throw inFile(found.name, error);
      }
    }
    try {
      this.losses.refuseIfHeavy(this.part.earlierReviews + this.reviews);
    } catch (error) {
      throw inFile(this.name, error);
    }
  }

  /** Final once the batches are read. */
  report(): FileReport {
    const { rejected } = this.losses;
    const isStray = this.formats.size === 0;
    const warnings = [
      ...this.losses.warnings(this.reviews),
      ...this.warnings,
      ...this.strays.map(({ name, reason }) => `Passed over ${name}: ${reason}.`),
    ];
    const unlisted = warnings.splice(MOST_WARNINGS).length;
    if (unlisted > 0) warnings.push(`And ${count(unlisted)} more.`);
    return {
      name: this.name,
      format: [...this.formats].join('; '),
      mapping: this.mapping,
      read: this.reviews + rejected,
      rejected,
      causes: this.losses.causes(),
      fallback_category: this.fallbackCategory,
      warnings: isStray ? [] : warnings,
      passed_over: isStray ? (this.strays[0]?.reason ?? 'it is empty') : null,
    };
  }

  private async *readTable(table: Table, only?: 'products'): AsyncIterable<Batch> {
    const layout = await findLayout(table, this.options);
    if ('reason' in layout) {
      this.strays.push(layout);
    } else if (only === undefined || only === layout.kind) {
      yield* layout.kind === 'reviews' ? this.readReviews(table, layout) : this.readProducts(table, layout);
      this.formats.add(table.format() + (layout.kind === 'products' ? ', product metadata' : ''));
      this.warn(table, table.warnings?.() ?? []);
    }
  }

  private async *readReviews(table: Table, layout: ReviewLayout): AsyncIterable<Batch> {
    const { mapping, attributes } = layout;
    const { options, losses } = this;
    const { categories, ids } = this.part;
    const products = new ProductIds(table, mapping);
    const builder = new ReviewBuilder(layout, products, { options, categories, ids });
    const marks = options.keepAllRows ? null : new RowMarks(mapping);
    const named = this.options.category ? null : categoryInName(table.name, table.headers);
    // A file has one fallback. Tables that share a file with others put their own in their rows.
    if (!table.isOneOfMany) this.fallbackCategory = named;
    const ownCategory = table.isOneOfMany ? named : null;

    let matchedHeaders = table.headers.length;
    for await (const rows of this.part.rowsOf(table)) {
      await products.prepareFor(rows);
      if (table.headers.length > matchedHeaders) {
        matchAdded(mapping, matchedHeaders);
        builder.followMapping();
        attributes.match();
        marks?.match();
      }
      matchedHeaders = table.headers.length;
      const batch: Batch = { reviews: [], products: [], rejects: [] };
      for (const row of rows) {
        if (row.line === layout.unitsLine || (marks && !row.fault && losses.leavesOut(marks.of(row)))) continue;
        const review = row.fault ?? builder.build(row);
        if (typeof review === 'string') {
          const rejected = rejectedRow(table, row, review, mapping);
          batch.rejects.push(rejected);
          losses.reject(rejected);
        } else {
          review.product_category ??= ownCategory;
          batch.reviews.push(review);
        }
      }
      this.reviews += batch.reviews.length;
      builder.ratings.checkScale();
      yield batch;
    }

    for (const column of REVIEW_COLUMNS) {
      const origin = column === 'attributes' ? attributes.origin() : mapping.originOf(column);
      if (column === 'product_category' && this.options.category)
        this.mapping[column] = `${this.options.category} (--category)`;
      else if (origin !== null) this.mapping[column] = origin;
      else if (column === 'product_id' && layout.product)
        this.mapping[column] ??= `${layout.product} (${options.product ? '--product' : 'name it with --product'})`;
      else if (column === 'product_category' && named) this.mapping[column] ??= `${named} (file name)`;
    }
    this.warn(table, [...mapping.warnings, ...builder.warnings()]);
  }

  private async *readProducts(table: Table, { id, title, category }: ProductLayout): AsyncIterable<Batch> {
    let skipped = 0;
    for await (const rows of this.part.rowsOf(table)) {
      const products: Product[] = [];
      for (const row of rows) {
        const product_id = row.fault ? null : firstValue(row, id, parseProductId);
        if (product_id === null) {
          skipped++;
          continue;
        }
        const product_title = firstValue(row, title, titleOf);
        const product_category = firstValue(row, category, (cell) => this.part.categories.of(cell));
        products.push({ product_id, product_title, product_category });
      }
      yield { reviews: [], products, rejects: [] };
    }
    for (const [column, [position]] of Object.entries({
      product_id: id,
      product_title: title,
      product_category: category,
    })) {
      if (position !== undefined) this.mapping[column] ??= table.headers[position];
    }
    if (skipped > 0) this.warn(table, [`Left out ${plural(skipped, 'row')} of metadata with no readable product id.`]);
  }

  private warn(table: Table, warnings: string[]): void {
    for (const warning of warnings) this.warnings.add(table.isOneOfMany ? `${table.name}: ${warning}` : warning);
  }
}

function firstValue({ cells }: Row, positions: number[], parse: (cell?: string) => string | null): string | null {
  for (const position of positions) {
    const value = parse(cells[position]);
    if (value !== null) return value;
  }
  return null;
}

/** Some titles in McAuley's 2018 metadata are the script of the page that they were scraped from. */
function titleOf(cell?: string): string | null {
  return cell?.includes('getTime()') ? null : cleanText(cell);
}
