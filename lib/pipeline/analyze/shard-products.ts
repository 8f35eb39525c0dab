import type { VectorMemo } from '../../analysis/encoder/vector-memo';
import type { Reader } from '../../analysis/meaning/reader';
import { decodeReading, encodeReading } from '../../analysis/meaning/stored-reading';
import { decodeNote } from '../../analysis/products/notes';
import { Product } from '../../analysis/products/product';
import type { Grievance, Reading } from '../../analysis/products/reading';
import { withoutReply } from '../../analysis/products/reading';
import { clausesOf } from '../../analysis/text/clauses';
import { TREND_DETECTORS } from '../../detectors/kinds';
import type { Advance } from '../../workspace/ports';
import type { ShardRow } from './shard-rows';

/** A row's `note` is null where its scores are to be stored anew. */
export interface ShardProduct extends Product {
  readonly reviews: readonly ShardRow[];
}

export interface ShardReader {
  reader: Reader;
  memo: VectorMemo;
}

/** So many reviews are read at once, and then reported as done. */
const READ_AT_ONCE = 250;
/** Only a trend needs a product's grievances. */
const MIN_TREND_REVIEWS = Math.min(...TREND_DETECTORS.map(({ minReviews }) => minReviews));

/** Makes products of their rows, reading the reviews that have no reading yet. */
export async function productsOf(
  batch: ShardRow[][],
  meaning: ShardReader | null,
  advance: Advance,
): Promise<ShardProduct[]> {
  const all = batch.flat();
  const readings = meaning && (await readingsOf(all, meaning, advance));
  if (!readings) advance(all.length);
  const products: Product[] = [];
  for (const rows of batch) {
    const notes = rows.map(({ note }) => (note === null ? null : decodeNote(note)));
    if (!readings) {
      products.push(new Product(rows, notes));
      continue;
    }
    const own = rows.map((row) => readings.get(row) as Reading);
    const grievances = rows.length < MIN_TREND_REVIEWS ? [] : await grievancesOf(rows, own, meaning);
    products.push(
      new Product(
        rows.map((row, i) => withoutReply(row, own[i])),
        notes,
        { readings: own, grievances },
      ),
    );
  }
  return products as ShardProduct[];
}

/** Leaves in each row what is to be stored of it. */
async function readingsOf(
  rows: ShardRow[],
  { reader, memo }: ShardReader,
  advance: Advance,
): Promise<Map<ShardRow, Reading>> {
  const readings = new Map<ShardRow, Reading>();
  for (const row of rows) {
    memo.load(row.vectors);
    const stored = decodeReading(row, row.reading, reader.themes);
    if (stored) readings.set(row, stored);
  }
  advance(readings.size);
  const unread = rows.filter((row) => !readings.has(row));
  for (let from = 0; from < unread.length; from += READ_AT_ONCE) {
    const some = unread.slice(from, from + READ_AT_ONCE);
    for (const [i, { encoded, ...reading }] of (await reader.read(some, memo)).entries()) {
      readings.set(some[i], reading);
      Object.assign(some[i], { note: null, reading: encodeReading(some[i], reading), vectors: memo.dump(encoded) });
    }
    advance(some.length);
  }
  return readings;
}

async function grievancesOf(
  rows: ShardRow[],
  readings: Reading[],
  { reader, memo }: ShardReader,
): Promise<Grievance[]> {
  const found = readings.flatMap(({ grievances }, review) => {
    const clauses = grievances.length > 0 ? clausesOf(rows[review]) : [];
    return grievances.map((clause) => ({ review, clause, text: clauses[clause] }));
  });
  const vectors = await reader.place(
    found.map(({ text }) => text),
    memo,
  );
  return found.map((grievance, i) => ({ ...grievance, vector: vectors[i] }));
}

/** The product as it was without its new reviews. Nothing for one whose reviews are all old, or all new. */
export function withoutNewReviews({ reviews, meaning }: ShardProduct): Product[] {
  const old = [...reviews.keys()].filter((at) => !reviews[at].is_new);
  if (old.length === 0 || old.length === reviews.length) return [];
  const places = new Map(old.map((at, place) => [at, place]));
  const readings = meaning.readings.filter((_, at) => places.has(at));
  const grievances = meaning.grievances.flatMap((it) =>
    places.has(it.review) ? { ...it, review: places.get(it.review) as number } : [],
  );
  return [
    new Product(
      old.map((at) => reviews[at]),
      [],
      { readings, grievances },
    ),
  ];
}
