import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { READER_VERSION } from '../../../pipeline/ingest/reader-version';
import { restage } from '../../../pipeline/ingest/restage';
import { ingest } from '../../../pipeline/ingest/stage';
import type { RunStart } from '../../../pipeline/run';
import { digestOf } from '../../../support/digest';
import { isInputError, messageOf } from '../../../support/errors';
import type { UploadVersion } from '../../../workspace/collection';
import { readDocument, writeDocument } from '../../../workspace/documents';
import type { StagedFile } from '../../../workspace/staged-file';
import { stagedPrefix } from '../../../workspace/staged-file';
import { inParallel } from '../sdk/in-parallel';
import { INCOMING, scratchKeys } from '../storage/keys';
import type { S3Store } from '../storage/s3-store';
import { withScratchFolder } from '../storage/scratch-folder';
import type { Pending, Upload } from './pending';
import { optionsDigest } from './pending';
import { REPLACES } from './uploads';

/** What became of an upload: the id of its staged file, or why it has none. */
type Outcome = { id: string; replaces: boolean } | { reason: string };

interface PlannedUpload {
  name: string;
  upload: UploadVersion;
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

  /** Records what the run is to read and to take out, and gives the uploads that are not staged yet. */
  async plan({ uploads, dropped }: Pending): Promise<Upload[]> {
    const receipts = await this.receipts();
    const planned = uploads.map((it): PlannedUpload => {
      const digest = this.digest(it);
      const upload = { version: it.version, uploaded_at: it.uploaded_at, options: optionsDigest(it.options) };
      return {
        name: it.name,
        upload,
        digest,
        outcome: it.fault && !it.staged ? { reason: it.fault } : (receipts.get(digest) ?? null),
      };
    });
    await writeDocument(this.store, this.keys.uploads, { planned, dropped });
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

  async gather(): Promise<Pick<RunStart, 'files' | 'unreadable' | 'drops'>> {
    const { planned, dropped } = await readDocument<{ planned: PlannedUpload[]; dropped: number[] }>(
      this.store,
      this.keys.uploads,
    );
    const gathered = await inParallel(planned, async ({ name, upload, digest, outcome: known }) => {
      const outcome = known ?? (await readDocument<Outcome>(this.store, this.keys.ingested(digest)));
      if ('reason' in outcome) return { name, reason: outcome.reason };
      return { ...(await this.manifest(outcome.id)), upload, replaces: outcome.replaces };
    });
    const files = gathered.filter((it) => 'id' in it);
    const replacedUpTo = new Map(files.flatMap(({ name, replaces }, index) => (replaces ? [[name, index]] : [])));
    const ranks = new Set(dropped);
    return {
      files: files.filter(({ name }, index) => index >= (replacedUpTo.get(name) ?? 0)),
      unreadable: gathered.flatMap(({ name, reason }) => (reason === undefined ? [] : { name, reason })),
      drops: ({ rank, name }) => ranks.has(rank) || replacedUpTo.has(name),
    };
  }

  private manifest(id: string): Promise<StagedFile> {
    return readDocument<StagedFile>(this.store, `${stagedPrefix(id)}manifest.json`);
  }

  private async stage(upload: Upload, path: string): Promise<Outcome> {
    const { name, version, options, staged } = upload;
    if (staged) return { id: (await restage(this.store, await this.manifest(staged))).id, replaces: false };
    const metadata = await this.store.download(INCOMING + name, path, version);
    if (metadata === null) return { reason: `${name} was deleted while the run was starting.` };
    const { id } = await ingest(this.store, { path, name, size: (await stat(path)).size }, options);
    const replaces = REPLACES in metadata;
    await this.store.write(`${stagedPrefix(id)}${this.digest(upload)}${replaces ? '.replaces' : ''}.receipt`, '');
    return { id, replaces };
  }

  private record(upload: Upload, outcome: Outcome): Promise<void> {
    return writeDocument(this.store, this.keys.ingested(this.digest(upload)), outcome);
  }

  private digest({ name, version, options }: Upload): string {
    return digestOf([READER_VERSION, name, version, optionsDigest(options)]);
  }

  /** By the digest of an upload. */
  private async receipts(): Promise<Map<string, Outcome>> {
    const keys = new Set((await this.store.list('staged/')).map(({ key }) => key));
    const receipts = new Map<string, Outcome>();
    for (const key of keys) {
      const [, id, digest, replaces] = /^staged\/(\w+)\/(\w+)(\.replaces)?\.receipt$/.exec(key) ?? [];
      if (keys.has(`${stagedPrefix(id)}manifest.json`)) receipts.set(digest, { id, replaces: replaces !== undefined });
    }
    return receipts;
  }
}
