import { join } from 'node:path';
import type { LargeFile } from '../../../pipeline/ingest/parts/large-file';
import { tooLarge } from '../../../pipeline/ingest/parts/large-file';
import type { Pace } from '../../../pipeline/ingest/parts/row-window';
import { inChunks } from '../../../reviews/bytes/decompress';
import { INCOMING } from '../storage/keys';
import type { S3Store } from '../storage/s3-store';

/** Short requests, which can be repeated, rather than one connection held for a quarter of an hour. */
const RANGE_BYTES = 8 * 2 ** 20;

/** Long enough to tell how fast a file is read. */
const TRIAL_SECONDS = 20;

/** A version of an upload, read from S3 as it is needed. */
export class LargeUpload implements LargeFile {
  /** The reader may take a failure of S3 for damage to the file, so it is kept here too. */
  failure: unknown;
  private bytesRead = 0;

  constructor(
    private readonly store: S3Store,
    readonly name: string,
    private readonly version: string,
    readonly size: number,
    private readonly folder: string,
  ) {}

  slice = (start: number, end: number): AsyncIterable<Buffer> => this.chunks(start, Math.min(end, this.size));

  async download(): Promise<string> {
    const path = join(this.folder, 'upload');
    await this.store.download(INCOMING + this.name, path, this.version);
    return path;
  }

  /** Stops a part at the deadline. A file that has no parts is refused as soon as it is clear that it would be late. */
  paceUntil(deadline: number, now: () => number = Date.now): Pace {
    let start: { time: number; bytes: number } | undefined;
    return (splits) => {
      const time = now();
      if (splits) return time < deadline ? 'go on' : 'stop';
      start ??= { time, bytes: this.bytesRead };
      const [spent, read] = [time - start.time, this.bytesRead - start.bytes];
      const isLate = spent >= 1000 * TRIAL_SECONDS && start.time + (spent * this.size) / read > deadline;
      if (isLate || time >= deadline) throw tooLarge(this.name, 'its format cannot be read in parts');
      return 'go on';
    };
  }

  private async *chunks(start: number, end: number): AsyncIterable<Buffer> {
    let next = start < end ? this.range(start, end) : null;
    for (let at = start + RANGE_BYTES; next; at += RANGE_BYTES) {
      const bytes = await next;
      next = at < end ? this.range(at, end) : null;
      for (const chunk of inChunks(bytes)) {
        this.bytesRead += chunk.length;
        yield chunk;
      }
    }
  }

  private range(start: number, end: number): Promise<Buffer> {
    const range = this.store.readRange(INCOMING + this.name, start, Math.min(end, start + RANGE_BYTES), this.version);
    range.catch((error) => {
      this.failure = error;
    });
    return range;
  }
}
