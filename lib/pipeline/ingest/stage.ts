import { sharedLexicon } from '../../analysis/text/lexicon';
import { REVIEW_COLUMNS } from '../../reviews/columns/schema';
import type { FileReader } from '../../reviews/file-reader';
import type { ReadOptions } from '../../reviews/read-options';
import type { Review } from '../../reviews/review';
import { findDocument, writeDocument } from '../../workspace/documents';
import type { Advance, ObjectStore } from '../../workspace/ports';
import {
  DERIVED_COLUMNS,
  manifestKey,
  STAGED_PRODUCT_COLUMNS,
  STAGED_REVIEW_COLUMNS,
  type StagedFile,
  shardHashOf,
  stagedPrefix,
  stagedRows,
} from '../../workspace/staged-file';
import type { CellValue } from '../../workspace/tables/encoded-rows';
import type { FileStage } from '../stage';
import { type InputFile, readerOf } from './input';
import { ParquetParts, withRejectsFile } from './output';
import { digestsOf } from './staged-ids';

export const ingestStage: FileStage = { name: 'ingest', on: 'files' };

/** Streams one file into `staged/<id>/`, unless it is there already. `advance` gets bytes, `file.size` in all. */
export async function ingest(
  store: ObjectStore,
  file: InputFile,
  options: ReadOptions,
  advance: Advance = () => {},
): Promise<StagedFile> {
  let remaining = file.size;
  const advanceWithinSize = (bytes: number): void => {
    const step = Math.min(bytes, remaining);
    remaining -= step;
    if (step > 0) advance(step);
  };

  const { id, content } = await digestsOf(file, options);
  const staged = await stageOnce(store, id, () => readerOf(file, options, advanceWithinSize), content);
  advanceWithinSize(remaining);
  return staged;
}

/** What staging needs of a reader. */
export type Batches = Pick<FileReader, 'batches' | 'report'>;

export async function stageOnce(
  store: ObjectStore,
  id: string,
  open: () => Batches,
  content?: string,
): Promise<StagedFile> {
  const found = await findStaged(store, id);
  if (found) return found;
  const staged = { ...(await stage(store, open(), id)), content };
  await writeDocument(store, manifestKey(id), staged);
  return staged;
}

/** Null unless the manifest and all that it names are there. */
export async function findStaged(store: ObjectStore, id: string): Promise<StagedFile | null> {
  const manifest = await findDocument<StagedFile & { format_version: number }>(store, manifestKey(id));
  if (manifest === null) return null;
  const { format_version: _, ...staged } = manifest;
  const stored = new Set((await store.list(stagedPrefix(id))).map(({ key }) => key));
  const keys = [...staged.review_keys, ...staged.product_keys, staged.rejects_key ?? manifestKey(id)];
  return keys.every((key) => stored.has(key)) ? staged : null;
}

/** With `earlier`, the rows follow those that are staged already. */
export async function stage(
  store: ObjectStore,
  reader: Batches,
  id: string,
  earlier?: StagedFile,
): Promise<StagedFile> {
  const prefix = stagedPrefix(id);
  const reviews = new ParquetParts(store, `${prefix}reviews`, STAGED_REVIEW_COLUMNS, `*, ${DERIVED_COLUMNS.sql}`);
  const products = new ParquetParts(store, `${prefix}products`, STAGED_PRODUCT_COLUMNS);
  reviews.keys.push(...(earlier?.review_keys ?? []));
  products.keys.push(...(earlier?.product_keys ?? []));
  let sourceRow = earlier ? stagedRows([earlier]) : 0;
  try {
    const rejects_key = await withRejectsFile(store, `${prefix}rejects.jsonl`, async (setAside) => {
      for await (const batch of reader.batches()) {
        await reviews.add(batch.reviews, (review) => stagedRow(review, id, sourceRow++));
        await products.add(batch.products, (it) => [it.product_id, it.product_title, it.product_category]);
        await setAside(batch.rejects);
      }
    });
    await reviews.close();
    await products.close();
    return { id, ...reader.report(), review_keys: reviews.keys, product_keys: products.keys, rejects_key };
  } finally {
    await Promise.all([reviews.idle(), products.idle()]);
  }
}

/** In the order of STAGED_REVIEW_COLUMNS. */
function stagedRow(review: Review, sourceId: string, sourceRow: number): CellValue[] {
  const row: CellValue[] = REVIEW_COLUMNS.map((column) => review[column]);
  row.push(
    review.review_body === null ? null : sharedLexicon().contentWords(review.review_body),
    shardHashOf(review.product_id ?? review.review_id),
    sourceId,
    sourceRow,
  );
  return row;
}
