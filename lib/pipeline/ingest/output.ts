import { appendFile, copyFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { RejectedRow } from '../../reviews/rejected-row';
import type { ObjectStore } from '../../workspace/ports';
import { type CellValue, EncodedRows } from '../../workspace/tables/encoded-rows';
import { type ColumnTypes, writeParquet } from '../../workspace/tables/parquet-writer';

/** A part is gathered in memory while the one before it is written, so this bounds what ingest holds. */
const PART_BYTES = 24 * 2 ** 20;

/** Stores rows as numbered Parquet parts of bounded size. */
export class ParquetParts {
  readonly keys: string[] = [];
  private gathered = new EncodedRows();
  private written = new EncodedRows();
  private writing: Promise<void> = Promise.resolve();

  constructor(
    private readonly store: ObjectStore,
    private readonly prefix: string,
    private readonly columns: ColumnTypes,
    private readonly select?: string,
  ) {}

  async add<Item>(items: readonly Item[], rowOf: (item: Item) => CellValue[]): Promise<void> {
    for (const item of items) this.gathered.add(rowOf(item));
    if (this.gathered.length >= PART_BYTES) await this.startPart();
  }

  /** Stores the last part. */
  async close(): Promise<void> {
    if (this.gathered.length > 0) await this.startPart();
    await this.writing;
  }

  /** Settles, without failing, once nothing is being written. */
  idle(): Promise<void> {
    return this.writing.catch(() => {});
  }

  private async startPart(): Promise<void> {
    await this.writing;
    const { gathered } = this;
    const key = `${this.prefix}-${String(this.keys.length).padStart(5, '0')}.parquet`;
    this.keys.push(key);
    [this.gathered, this.written] = [this.written, gathered];
    this.gathered.clear();
    this.writing = this.store.writeFile(key, (path) => writeParquet(path, this.columns, gathered, this.select));
    // A failure is raised by the next part or by `close`; until then it must not count as unhandled.
    void this.idle();
  }
}

/** Stores the rows that `produce` sets aside as JSON lines. Gives the key, or null when there were none. */
export async function withRejectsFile(
  store: ObjectStore,
  key: string,
  produce: (setAside: (rows: RejectedRow[]) => Promise<void>) => Promise<void>,
): Promise<string | null> {
  const draft: { folder?: string } = {};
  try {
    await produce(async (rows) => {
      if (rows.length === 0) return;
      draft.folder ??= await mkdtemp(join(tmpdir(), 'reviewops-'));
      await appendFile(join(draft.folder, 'rejects'), rows.map((row) => `${JSON.stringify(row)}\n`).join(''));
    });
    const { folder } = draft;
    if (folder === undefined) return null;
    await store.writeFile(key, (path) => copyFile(join(folder, 'rejects'), path));
    return key;
  } finally {
    if (draft.folder) await rm(draft.folder, { recursive: true, force: true });
  }
}
