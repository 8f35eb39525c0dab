import type { Batch } from '../../../reviews/file-reader';
import { FileReader } from '../../../reviews/file-reader';
import { DerivedIds } from '../../../reviews/identity';
import type { ReadOptions } from '../../../reviews/read-options';
import { Categories } from '../../../reviews/values/categories';
import { linesIn } from '../../../support/lines';
import { findDocument, writeDocument } from '../../../workspace/documents';
import type { ObjectStore } from '../../../workspace/ports';
import type { StagedFile } from '../../../workspace/staged-file';
import { manifestKey, stagedPrefix, stagedRows } from '../../../workspace/staged-file';
import { findStaged, stage } from '../stage';
import type { PartReport } from './joined-report';
import { joinedReport } from './joined-report';
import type { LargeFile } from './large-file';
import { seekableOf } from './large-file';
import { NotedCounts } from './noted-counts';
import type { Pace, Stop } from './row-window';
import { RowWindow } from './row-window';

/** What the parts so far leave to the next. It is stored last, so a part that fails is simply done again. */
interface Progress {
  staged: StagedFile;
  reports: PartReport[];
  stop: Stop;
  /** As the file first spelled them. */
  categories: string[];
}

/** Named like the reviews, so that pruning takes them together. */
const progressKey = (id: string): string => `${stagedPrefix(id)}reviews-progress.json`;
const countsKey = (id: string, part: number): string => `${stagedPrefix(id)}reviews-${part}.counts`;

/**
 * Stages the next part of a file, and gives null while there is more. The parts make one staged file, with the rows
 * that reading it whole would give. No one else may be staging `id`.
 */
export async function stagePart(
  store: ObjectStore,
  id: string,
  file: LargeFile,
  options: ReadOptions,
  pace: Pace,
): Promise<StagedFile | null> {
  const found = await findStaged(store, id);
  if (found) return found;
  const before = await findProgress(store, id);
  const reports = before?.reports ?? [];
  const spellings = new Set(before?.categories);
  const categories = new Categories();
  for (const spelling of spellings) categories.of(spelling);
  const shortRows = new NotedCounts();
  for (const part of reports.keys()) shortRows.replay((await store.read(countsKey(id, part))) as Buffer);

  const seekable = await seekableOf(file);
  const window = new RowWindow(seekable, before?.stop ?? null, pace);
  const reader = new FileReader(file.name, [seekable.source], options, {
    rowsOf: (table) => window.rowsOf(table),
    ids: new DerivedIds(shortRows),
    categories,
    earlierReviews: before ? stagedRows([before.staged]) : 0,
  });
  async function* batches(): AsyncIterable<Batch> {
    if (before) yield await earlierRejects(store, before.staged);
    for await (const batch of reader.batches()) {
      for (const { product_category } of [...batch.reviews, ...batch.products]) {
        if (product_category !== null) spellings.add(product_category);
      }
      yield batch;
    }
    const report = reader.report();
    const format = report.format && [...seekable.layers, report.format].join(', ');
    reports.push({ ...report, format, line: before?.stop.line ?? 1 });
  }
  const staged = await stage(store, { batches, report: () => joinedReport(reports) }, id, before?.staged);

  if (window.stop === null) {
    await writeDocument(store, manifestKey(id), staged);
    return staged;
  }
  await store.write(countsKey(id, reports.length - 1), shortRows.notes());
  const progress: Progress = { staged, reports, stop: window.stop, categories: [...spellings] };
  await writeDocument(store, progressKey(id), progress);
  return null;
}

/** Null unless all that it names is there. */
async function findProgress(store: ObjectStore, id: string): Promise<Progress | null> {
  const progress = await findDocument<Progress>(store, progressKey(id));
  if (progress === null) return null;
  const stored = new Set((await store.list(stagedPrefix(id))).map(({ key }) => key));
  const { review_keys, product_keys } = progress.staged;
  const keys = [...review_keys, ...product_keys, ...progress.reports.map((_, part) => countsKey(id, part))];
  return keys.every((key) => stored.has(key)) ? progress : null;
}

/** A part that failed may have stored more than the progress knows of. */
async function earlierRejects(store: ObjectStore, { rejects_key, rejected }: StagedFile): Promise<Batch> {
  const batch: Batch = { reviews: [], products: [], rejects: [] };
  if (rejects_key === null) return batch;
  await store.withFiles([rejects_key], async ([path]) => {
    for await (const line of linesIn(path)) {
      if (batch.rejects.length < rejected) batch.rejects.push(JSON.parse(line));
    }
  });
  return batch;
}
