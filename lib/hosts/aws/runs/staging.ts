import { tooLarge } from '../../../pipeline/ingest/parts/large-file';
import { stagePart } from '../../../pipeline/ingest/parts/stage-part';
import { READER_VERSION } from '../../../pipeline/ingest/reader-version';
import { restage } from '../../../pipeline/ingest/restage';
import { ingest } from '../../../pipeline/ingest/stage';
import type { RunStart } from '../../../pipeline/run';
import { digestOf } from '../../../support/digest';
import { isInputError, messageOf } from '../../../support/errors';
import type { UploadVersion } from '../../../workspace/collection';
import { readDocument, writeDocument } from '../../../workspace/documents';
import type { StagedFile } from '../../../workspace/staged-file';
import { manifestKey, stagedPrefix } from '../../../workspace/staged-file';
import { inParallel } from '../sdk/in-parallel';
import { INCOMING, scratchKeys } from '../storage/keys';
import type { S3Store } from '../storage/s3-store';
import { withScratchFolder } from '../storage/scratch-folder';
import { LargeUpload } from './large-upload';
import type { Pending, Upload } from './pending';
import { optionsDigest } from './pending';
import { REPLACES } from './uploads';

/** What became of an upload: the id of its staged file, or why it has none. */
type Outcome = { id: string; replaces: boolean } | { reason: string };

interface PlannedUpload {
  name: string;
  upload: UploadVersion;
  digest: string;
  /** Null until the ingest map has been through it, and `refused` where an earlier run has stored the reason. */
  outcome: Outcome | 'refused' | null;
}

/** A file that would be through in time even at this rate is read whole. In a quarter of an hour, that is 30 MB. */
const SLOWEST_BYTES_PER_SECOND = 40_000;

/** It is in no folder, so pruning leaves it. */
const refusalKey = (digest: string): string => `staged/${digest}.refused`;

/**
 * Tries an upload at most once. A receipt in the staged file's folder names the upload that it came from, so one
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

  /** Reads until `deadline`, a time in milliseconds, and tells whether to call again for more. */
  async ingest(upload: Upload, deadline: number): Promise<{ unfinished: boolean }> {
    try {
      const outcome = await withScratchFolder((folder) => this.stage(upload, folder, deadline));
      if (outcome) await this.record(upload, outcome);
      return { unfinished: outcome === null };
    } catch (error) {
      if (!isInputError(error)) throw error;
      return this.refuse(upload, error);
    }
  }

  /** For a file that used up a Lambda's time, memory or disk. */
  giveUp(upload: Upload, cause: string): Promise<{ unfinished: false }> {
    return this.refuse(upload, tooLarge(upload.name, cause));
  }

  async gather(): Promise<Pick<RunStart, 'files' | 'unreadable' | 'drops'>> {
    const { planned, dropped } = await readDocument<{ planned: PlannedUpload[]; dropped: number[] }>(
      this.store,
      this.keys.uploads,
    );
    const gathered = await inParallel(planned, async ({ name, upload, digest, outcome: known }) => {
      const key = known === 'refused' ? refusalKey(digest) : this.keys.ingested(digest);
      const outcome = known === null || known === 'refused' ? await readDocument<Outcome>(this.store, key) : known;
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
    return readDocument<StagedFile>(this.store, manifestKey(id));
  }

  /** Null while there is more to read. */
  private async stage(upload: Upload, folder: string, deadline: number): Promise<Outcome | null> {
    const { name, version, options, staged } = upload;
    if (staged) return { id: (await restage(this.store, await this.manifest(staged))).id, replaces: false };
    const object = await this.store.describe(INCOMING + name, version);
    if (object === null) return { reason: `${name} was deleted while the run was starting.` };
    const { size, metadata } = object;
    const file = new LargeUpload(this.store, name, version, size, folder);
    const isSmall = size <= (SLOWEST_BYTES_PER_SECOND * (deadline - Date.now())) / 1000;
    const staging = isSmall
      ? ingest(this.store, { path: await file.download(), name, size }, options)
      : stagePart(this.store, this.digest(upload), file, options, file.paceUntil(deadline));
    const whole = await staging.catch((error) => Promise.reject(file.failure ?? error));
    if (whole === null) return null;
    const replaces = REPLACES in metadata;
    await this.store.write(`${stagedPrefix(whole.id)}${this.digest(upload)}${replaces ? '.replaces' : ''}.receipt`, '');
    return { id: whole.id, replaces };
  }

  private async refuse(upload: Upload, error: unknown): Promise<{ unfinished: false }> {
    await writeDocument(this.store, refusalKey(this.digest(upload)), { reason: messageOf(error) });
    await this.record(upload, { reason: messageOf(error) });
    return { unfinished: false };
  }

  private record(upload: Upload, outcome: Outcome): Promise<void> {
    return writeDocument(this.store, this.keys.ingested(this.digest(upload)), outcome);
  }

  private digest({ name, version, options }: Upload): string {
    return digestOf([READER_VERSION, name, version, optionsDigest(options)]);
  }

  /** By the digest of an upload. */
  private async receipts(): Promise<Map<string, PlannedUpload['outcome']>> {
    const keys = new Set((await this.store.list('staged/')).map(({ key }) => key));
    const receipts = new Map<string, PlannedUpload['outcome']>();
    for (const key of keys) {
      const [, refused] = /^staged\/(\w+)\.refused$/.exec(key) ?? [];
      if (refused) receipts.set(refused, 'refused');
      const [, id, digest, replaces] = /^staged\/(\w+)\/(\w+)(\.replaces)?\.receipt$/.exec(key) ?? [];
      if (keys.has(manifestKey(id))) receipts.set(digest, { id, replaces: replaces !== undefined });
    }
    return receipts;
  }
}
