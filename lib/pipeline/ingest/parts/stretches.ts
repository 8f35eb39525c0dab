import { FileReader, wholeFile } from '../../../reviews/file-reader';
import { HashCounts } from '../../../reviews/hash-counts';
import { DerivedIds } from '../../../reviews/identity';
import type { ReadOptions } from '../../../reviews/read-options';
import type { Row, Table } from '../../../reviews/table';
import { InputError } from '../../../support/errors';
import { writeDocument } from '../../../workspace/documents';
import type { Advance, ObjectStore } from '../../../workspace/ports';
import { manifestKey, type StagedFile, stagedPrefix } from '../../../workspace/staged-file';
import { bytesOf, type InputFile } from '../input';
import { stage } from '../stage';
import { joinedReport } from './joined-report';
import { kindOf } from './large-file';
import type { Place, Seekable } from './seekable';
import { linesEvery, seekableText } from './seekable-text';

/** Fixed, so that what is staged does not depend on the number of threads. */
const STRETCH_BYTES = 32 * 2 ** 20;

/** Whole lines of a file, which can be staged at the same time as its others. */
export interface Stretch {
  from: Place;
  /** The start of the next. */
  until: Place | null;
}

/** Whether a file is large, and not packed. */
export async function hasStretches(file: InputFile): Promise<boolean> {
  return file.size >= 2 * STRETCH_BYTES && !file.members && (await kindOf(bytesOf(file))) === null;
}

export async function stretchesOf(file: InputFile, bytes = STRETCH_BYTES): Promise<Stretch[]> {
  const starts = await linesEvery(bytes, (start) => bytesOf(file, start));
  return starts.map((from, i) => ({ from, until: starts[i + 1] ?? null }));
}

/** Throws an InputError where the rows depend on those before them. Reading the file whole then settles it. */
export async function stageStretch(
  store: ObjectStore,
  id: string,
  file: InputFile,
  options: ReadOptions,
  stretch: Stretch,
  advance: Advance = () => {},
): Promise<StagedFile> {
  const { from, until } = stretch;
  let hasBegun = false;
  const seekable = seekableText(file.name, file.size, (start) => {
    // Where the rows need a second pass over the file, each stretch would make one.
    if (hasBegun) throw notApart();
    return bytesOf(file, start);
  });
  const reader = new FileReader(file.name, [seekable.source], options, {
    ...wholeFile(),
    async *rowsOf(table) {
      for await (const rows of rowsIn(stretch, table, seekable)) {
        hasBegun ||= rows.length > 0;
        yield rows;
      }
    },
    ids: new DerivedIds(new NoCounts()),
  });
  const name = `-${String(from.line).padStart(10, '0')}`;
  // A file has no more rows than lines, so rows that are numbered from here keep their order.
  const staged = await stage(store, reader, id, { name, firstRow: from.line - 1 });
  if (staged.passed_over !== null) throw notApart();
  advance((until?.byte ?? file.size) - from.byte);
  return staged;
}

export async function joinStretches(
  store: ObjectStore,
  { id, content }: { id: string; content: string },
  stretches: Stretch[],
  parts: StagedFile[],
): Promise<StagedFile> {
  const rejects = parts.flatMap(({ rejects_key }) => rejects_key ?? []);
  const staged: StagedFile = {
    ...joinedReport(parts.map((part, i) => ({ ...part, line: stretches[i].from.line }))),
    id,
    review_keys: parts.flatMap(({ review_keys }) => review_keys),
    product_keys: parts.flatMap(({ product_keys }) => product_keys),
    rejects_key: rejects.length > 0 ? `${stagedPrefix(id)}rejects.jsonl` : null,
    content,
  };
  if (staged.rejects_key) {
    const lines = await Promise.all(rejects.map((key) => store.read(key) as Promise<Buffer>));
    await store.write(staged.rejects_key, Buffer.concat(lines));
  }
  for (const key of rejects) await store.remove(key);
  await writeDocument(store, manifestKey(id), staged);
  return staged;
}

async function* rowsIn({ from, until }: Stretch, table: Table, file: Seekable): AsyncIterable<Row[]> {
  const firstLine = await firstLineOf(table);
  if (!file.splits(table.format()) || (until && until.line <= firstLine)) throw notApart();
  const skipped = Math.max(0, from.line - firstLine);
  if (skipped > 0) file.seek({ firstLine, line: from.line, place: from });
  for await (const rows of table.rows()) {
    for (const row of rows) row.line += skipped;
    const end = until ? rows.findIndex(({ line }) => line >= until.line) : -1;
    // Otherwise the next stretch has begun inside a row.
    if (end >= 0 && rows[end].line !== until?.line) throw notApart();
    yield end < 0 ? rows : rows.slice(0, end);
    if (end >= 0) return;
  }
  if (until) throw notApart();
}

/** Where the first rows span lines, a stretch would likely begin inside one. */
async function firstLineOf(table: Table): Promise<number> {
  for await (const rows of table.rows()) {
    if (rows.length === 0) continue;
    if (rows[rows.length - 1].line - rows[0].line >= rows.length) break;
    return rows[0].line;
  }
  throw notApart();
}

/** A short row without an id is numbered by how many like it came before. */
class NoCounts extends HashCounts {
  override add(): number {
    throw notApart();
  }
}

const notApart = (): Error => new InputError('its rows cannot be read apart from those before them.');
