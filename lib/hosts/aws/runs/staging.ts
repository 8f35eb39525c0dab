import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { READER_VERSION } from '../../../pipeline/ingest/reader-version';
import { ingest } from '../../../pipeline/ingest/stage';
import type { Run } from '../../../pipeline/run';
import { digestOf } from '../../../support/digest';
import { isInputError, messageOf } from '../../../support/errors';
import { readDocument, writeDocument } from '../../../workspace/documents';
import type { StagedFile } from '../../../workspace/staged-file';
import { inParallel } from '../sdk/in-parallel';
import { INCOMING, scratchKeys } from '../storage/keys';
import type { S3Store } from '../storage/s3-store';
import { withScratchFolder } from '../storage/scratch-folder';
import type { Upload } from './uploads';

/** What became of an upload: the id of its staged file, or why it has none. */
type Outcome = { id: string } | { reason: string };

interface PlannedUpload {
  name: string;
  digest: string;
  /** Null until the ingest map has been through it. */
  outcome: Outcome | null;
}

/**
 * Stages uploads at most once. A receipt in the staged file's folder names the upload that it came from, so one
 * listing shows what need not be downloaded, and pruning the folder takes the receipt with it.
 */
export class Staging {
  private readonly keys: ReturnType<typeof scratchKeys>;

  constructor(
    private readonly store: S3Store,
    runId: string,
  ) {
    this.keys = scratchKeys(runId);
  }

  /** Records the run's uploads, and gives those that are not staged yet. */
  async plan(uploads: Upload[]): Promise<Upload[]> {
    const stagedIds = await this.receipts();
    const planned = uploads.map((upload): PlannedUpload => {
      const digest = this.digest(upload);
      const id = stagedIds.get(digest);
      return { name: upload.name, digest, outcome: upload.fault ? { reason: upload.fault } : id ? { id } : null };
    });
    await writeDocument(this.store, this.keys.uploads, { planned });
    return uploads.filter((_, index) => planned[index].outcome === null);
  }

  async ingest(upload: Upload): Promise<void> {
    try {
      await this.record(upload, await withScratchFolder((folder) => this.stage(upload, join(folder, 'upload'))));
    } catch (error) {
      if (!isInputError(error)) throw error;
      await this.record(upload, { reason: messageOf(error) });
    }
  }

  /** For a file that used up a Lambda's time, memory or disk. */
  giveUp(upload: Upload, error: string): Promise<void> {
    const reason = `${upload.name} is too large for one Lambda (${error}). Upload it in smaller parts, and delete it.`;
    return this.record(upload, { reason });
  }

  async gather(): Promise<Pick<Run, 'files' | 'unreadable'>> {
    const { planned } = await readDocument<{ planned: PlannedUpload[] }>(this.store, this.keys.uploads);
    const gathered = await inParallel(planned, async ({ name, digest, outcome: known }) => {
      const outcome = known ?? (await readDocument<Outcome>(this.store, this.keys.ingested(digest)));
      if ('reason' in outcome) return { name, reason: outcome.reason };
      return readDocument<StagedFile>(this.store, `staged/${outcome.id}/manifest.json`);
    });
    return { files: gathered.filter((it) => 'id' in it), unreadable: gathered.filter((it) => 'reason' in it) };
  }

  private async stage(upload: Upload, path: string): Promise<Outcome> {
    const { name, options } = upload;
    // It may have been replaced since the listing, so the receipt goes by what was really read.
    const etag = await this.store.download(INCOMING + name, path);
    if (etag === null) return { reason: `${name} was deleted while the run was starting.` };
    const { id } = await ingest(this.store, { path, name, size: (await stat(path)).size }, options);
    await this.store.write(`staged/${id}/${this.digest({ ...upload, etag })}.receipt`, '');
    return { id };
  }

  private record(upload: Upload, outcome: Outcome): Promise<void> {
    return writeDocument(this.store, this.keys.ingested(this.digest(upload)), outcome);
  }

  private digest({ name, etag, options }: Upload): string {
    return digestOf([READER_VERSION, name, etag, Object.entries(options).sort()]);
  }

  /** Upload digest to staged id. */
  private async receipts(): Promise<Map<string, string>> {
    const keys = new Set((await this.store.list('staged/')).map(({ key }) => key));
    const receipts = new Map<string, string>();
    for (const key of keys) {
      const [, id, digest] = /^staged\/(\w+)\/(\w+)\.receipt$/.exec(key) ?? [];
      if (keys.has(`staged/${id}/manifest.json`)) receipts.set(digest, id);
    }
    return receipts;
  }
}
