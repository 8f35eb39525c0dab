import { InputError } from '../../support/errors';
import { shortened } from '../../support/wording';
import type { ReadOptions } from '../read-options';
import { leading } from '../source';
import type { Row, Stray, Table } from '../table';
import type { DateOrder } from '../values/dates';
import { ENDING_RANK, normalized, rankOf } from './aliases';
import { AttributeColumns } from './attribute-columns';
import { declaredOrder, findDateOrder, findLabelStars } from './conventions';
import { folderValues } from './file-name';
import { Mapping } from './mapping';

export interface ReviewLayout {
  kind: 'reviews';
  mapping: Mapping;
  attributes: AttributeColumns;
  dateOrder: DateOrder | null;
  /** Where the ratings are classes such as negative and positive, the stars that each stands for. */
  labelStars: Map<string, number> | null;
}

/** Positions to try in turn, since metadata leaves now one and now another blank. */
export interface ProductLayout {
  kind: 'products';
  id: number[];
  title: number[];
  category: number[];
}

const SAMPLE_ROWS = 1_000;
const SAMPLE_BATCHES = 64;

/** Decides what a table holds and how its cells are read. */
export async function findLayout(table: Table, options: ReadOptions): Promise<ReviewLayout | ProductLayout | Stray> {
  const sample = await sampleOf(table);
  const mapping = new Mapping(table.headers, sample);
  const missing = mapping.applyUserMap(options.map ?? {});
  mapping.matchAliases();
  const labelStars = await settleLabels(table, mapping);

  if (!holdsReviews(mapping, options)) {
    const reason = `no column of review text or ratings among ${headerList(table)}; name one with --map review_body=HEADER`;
    return productLayout(table.headers) ?? { name: table.name, reason };
  }
  if (missing.length > 0)
    throw new InputError(`--map names "${missing[0]}", but the headers are ${headerList(table)}.`);
  mapping.matchValues();
  const attributes = findAttributes(table, mapping, options);

  let dateOrder = options.dateFormat === undefined ? null : declaredOrder(options.dateFormat);
  const { review_date } = mapping.positions;
  if (review_date !== undefined) dateOrder ??= await findDateOrder(table, review_date);
  return { kind: 'reviews', mapping, attributes, dateOrder, labelStars };
}

function findAttributes(table: Table, mapping: Mapping, { keepColumn = [] }: ReadOptions): AttributeColumns {
  const attributes = new AttributeColumns(mapping);
  attributes.match();
  for (const header of keepColumn) {
    const position = mapping.find(header);
    if (position < 0) {
      throw new InputError(
        `--keep-column names "${header}", but the headers are ${headerList(table)}. Name one of them, or leave the option out.`,
      );
    }
    attributes.keep(position);
  }
  return attributes;
}

/** Puts the values of `key=value` folders in front of each row, as columns like any other. */
export function withFolderColumns(table: Table): Table {
  const folders = folderValues(table.name);
  if (folders.length === 0) return table;
  const values = folders.map(([, value]) => value);
  const headers = [...folders.map(([key]) => `${key}=`), ...table.headers];
  async function* rows(): AsyncIterable<Row[]> {
    for await (const batch of table.rows()) {
      headers.push(...table.headers.slice(headers.length - folders.length));
      yield batch.map((row) => (row.fault ? row : { ...row, cells: [...values, ...row.cells] }));
    }
  }
  return { ...table, headers, rows };
}

async function sampleOf(table: Table): Promise<Row[]> {
  async function* soundRows(): AsyncIterable<Row[]> {
    let batches = 0;
    for await (const rows of table.rows()) {
      yield rows.filter((row) => !row.fault);
      if (++batches === SAMPLE_BATCHES) return;
    }
  }
  return (await leading(soundRows(), SAMPLE_ROWS)).pieces.flat().slice(0, SAMPLE_ROWS);
}

async function settleLabels(table: Table, mapping: Mapping): Promise<Map<string, number> | null> {
  const { positions } = mapping;
  const position = positions.star_rating;
  if (position === undefined || !mapping.isLabel(position)) return null;
  const stars = await findLabelStars(table, position);
  if (stars === 'stars') return null;
  if (stars === null) {
    delete positions.star_rating;
    if (table.headers[position] === '__label__') positions.product_category ??= position;
  } else {
    mapping.warnings.push('Its labels are read as sentiment: negative as 1 star and positive as 5.');
  }
  return stars;
}

/** A `description` or a `comment` alone makes no review: catalogues and order lists have those too. */
function holdsReviews({ positions, headers }: Mapping, options: ReadOptions): boolean {
  if (positions.star_rating !== undefined) return true;
  if (positions.review_body === undefined) return false;
  if (options.map?.review_body) return true;
  const header = normalized(headers[positions.review_body]);
  if (header.includes('review')) return true;
  const isAboutGoods = headers.some((other) => /price|vendor|inventory|quantity/i.test(other));
  const isWholeName = rankOf('review_body', headers[positions.review_body]) < ENDING_RANK;
  return isWholeName && !isAboutGoods && !/description$|message$/.test(header);
}

function productLayout(headers: string[]): ProductLayout | null {
  const ranked = (column: 'product_id' | 'product_parent' | 'product_title' | 'product_category'): number[] =>
    headers
      .map((header, position) => ({ position, rank: rankOf(column, header) }))
      .filter(({ rank }) => rank < ENDING_RANK)
      .sort((a, b) => a.rank - b.rank)
      .map(({ position }) => position);
  const id = [...ranked('product_id'), ...ranked('product_parent')];
  const plainTitles = [...headers.keys()].filter((position) => normalized(headers[position]) === 'title');
  const title = [...plainTitles, ...ranked('product_title')].filter((position) => !id.includes(position));
  const category = ranked('product_category');
  return id.length > 0 && title.length + category.length > 0 ? { kind: 'products', id, title, category } : null;
}

/** A file without a header would show its first row here, so what looks like an address is left out. */
function headerList({ headers }: Table): string {
  const names = headers.slice(0, 30).map((header) => (header.includes('@') ? '…' : `"${shortened(header, 30)}"`));
  return shortened(names.join(', '), 400) || 'its fields';
}
