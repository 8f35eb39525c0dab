import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import {
  DeleteObjectCommand,
  DeleteObjectsCommand,
  GetObjectCommand,
  HeadObjectCommand,
  ListObjectVersionsCommand,
  PutObjectCommand,
  paginateListObjectsV2,
  type S3Client,
} from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { WorkspaceError } from '../../../support/errors';
import type { ObjectStore, StoredObject } from '../../../workspace/ports';
import { named, orNull, statusOf } from '../sdk/errors';
import { inParallel } from '../sdk/in-parallel';
import { s3Client, untilWhole } from './s3-client';
import { countInS3 } from './s3-select';
import { withScratchFolder } from './scratch-folder';

export interface S3Object extends StoredObject {
  etag: string;
}

/** A version of an object or, without a size, its deletion. */
export interface S3Version {
  key: string;
  version: string;
  /** ISO time, to the second. */
  modified_at: string;
  isLatest: boolean;
  size: number | null;
}

type Metadata = Record<string, string>;

/** So that a browser shows a report rather than saving it. */
const contentTypeOf = (key: string): string | undefined =>
  key.endsWith('.html') ? 'text/html; charset=utf-8' : undefined;

/** A workspace in a bucket, under a prefix that is empty or ends in `/`. */
export class S3Store implements ObjectStore {
  constructor(
    readonly bucket: string,
    private readonly prefix = '',
    readonly client: S3Client = s3Client(),
  ) {}

  locate(key: string): string {
    return `s3://${this.bucket}/${this.prefix}${key}`;
  }

  /** The key as the SDK names it. */
  address(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.bucket, Key: this.prefix + key };
  }

  countRows(keys: string[]): Promise<number | null> {
    return countInS3(
      this.client,
      keys.map((key) => this.address(key)),
    );
  }

  read(key: string): Promise<Buffer | null> {
    return untilWhole(async () => {
      const object = await this.open(key);
      return object && buffer(object.body);
    });
  }

  /** Null when there is no such object. */
  async open(key: string, VersionId?: string): Promise<{ body: Readable; etag: string } | null> {
    const getting = this.client.send(new GetObjectCommand({ ...this.address(key), VersionId }));
    const object = await orNull(getting, named('NoSuchKey', 'NoSuchVersion'));
    return object && { body: object.Body as Readable, etag: object.ETag as string };
  }

  /** Null when there is no such version. */
  async describe(key: string, VersionId: string): Promise<{ size: number; metadata: Metadata } | null> {
    const heading = this.client.send(new HeadObjectCommand({ ...this.address(key), VersionId }));
    const object = await orNull(heading, named('NotFound'));
    return object && { size: object.ContentLength as number, metadata: object.Metadata ?? {} };
  }

  readRange(key: string, start: number, end: number, VersionId?: string): Promise<Buffer> {
    const request = { ...this.address(key), VersionId, Range: `bytes=${start}-${end - 1}` };
    return untilWhole(async () => buffer((await this.client.send(new GetObjectCommand(request))).Body as Readable));
  }

  async write(key: string, content: Uint8Array | string): Promise<void> {
    // The SDK takes empty text for a stream of unknown length.
    const request = { ...this.address(key), Body: content || Buffer.alloc(0), ContentType: contentTypeOf(key) };
    await this.client.send(new PutObjectCommand(request));
  }

  /** The object's ETag, for `replace`. Null when there is no such object. */
  async versionOf(key: string): Promise<string | null> {
    return (await orNull(this.client.send(new HeadObjectCommand(this.address(key))), named('NotFound')))?.ETag ?? null;
  }

  /** Writes only if the object still has this ETag or, with null, does not exist. False if another writer was first. */
  async replace(key: string, etag: string | null, content: string): Promise<boolean> {
    const condition = etag === null ? { IfNoneMatch: '*' } : { IfMatch: etag };
    const writing = this.client.send(new PutObjectCommand({ ...this.address(key), Body: content, ...condition }));
    return (await orNull(writing, (error) => [409, 412].includes(statusOf(error) ?? 0))) !== null;
  }

  async list(prefix: string): Promise<StoredObject[]> {
    return (await this.listWithEtags(prefix)).map(({ key, size }) => ({ key, size }));
  }

  async listWithEtags(prefix: string): Promise<S3Object[]> {
    const objects: S3Object[] = [];
    // The console and Spark mark folders with empty objects.
    for await (const page of this.pages(prefix)) objects.push(...page.filter(({ key }) => !key.endsWith('/')));
    return objects.sort((a, b) => (a.key < b.key ? -1 : 1));
  }

  /** The versions of each key come newest first, and so do its deletions. */
  async listVersions(prefix: string): Promise<S3Version[]> {
    const versions: S3Version[] = [];
    for (let markers = {}, isTruncated = true; isTruncated; ) {
      const page = await this.client.send(
        new ListObjectVersionsCommand({ Bucket: this.bucket, Prefix: this.prefix + prefix, ...markers }),
      );
      for (const entry of [...(page.Versions ?? []), ...(page.DeleteMarkers ?? [])]) {
        versions.push({
          key: String(entry.Key).slice(this.prefix.length),
          version: String(entry.VersionId),
          modified_at: (entry.LastModified as Date).toISOString(),
          isLatest: entry.IsLatest === true,
          size: 'Size' in entry ? Number(entry.Size) : null,
        });
      }
      markers = { KeyMarker: page.NextKeyMarker, VersionIdMarker: page.NextVersionIdMarker };
      isTruncated = page.IsTruncated === true;
    }
    return versions;
  }

  async remove(keyOrPrefix: string): Promise<void> {
    if (!keyOrPrefix.endsWith('/')) {
      await this.client.send(new DeleteObjectCommand(this.address(keyOrPrefix)));
      return;
    }
    for await (const page of this.pages(keyOrPrefix)) {
      const Delete = { Objects: page.map(({ key }) => ({ Key: this.prefix + key })), Quiet: true };
      const { Errors: [refused] = [] } = await this.client.send(
        new DeleteObjectsCommand({ Bucket: this.bucket, Delete }),
      );
      if (refused) throw new Error(`s3://${this.bucket}/${refused.Key} could not be removed: ${refused.Message}`);
    }
  }

  withFiles<Result>(keys: string[], use: (paths: string[]) => Promise<Result>): Promise<Result> {
    return withScratchFolder(async (folder) => {
      const paths = keys.map((key, index) => join(folder, `${index}${/\.\w{1,16}$/.exec(key)?.[0] ?? ''}`));
      await inParallel(keys, async (key, index) => {
        if (!(await this.download(key, paths[index]))) {
          throw new WorkspaceError(`${this.locate(key)} is missing. Run again to rebuild it.`);
        }
      });
      return use(paths);
    });
  }

  writeFile(key: string, produce: (path: string) => Promise<void>): Promise<void> {
    return withScratchFolder(async (folder) => {
      const path = join(folder, 'draft');
      await produce(path);
      await this.upload(key, path);
    });
  }

  /** False when there is no such object. */
  download(key: string, path: string, version?: string): Promise<boolean> {
    return untilWhole(async () => {
      const object = await this.open(key, version);
      if (object) await pipeline(object.body, createWriteStream(path));
      return object !== null;
    });
  }

  async upload(key: string, path: string, Metadata?: Metadata): Promise<void> {
    const params = { ...this.address(key), Body: createReadStream(path), ContentType: contentTypeOf(key), Metadata };
    await new Upload({ client: this.client, params, partSize: 16 * 2 ** 20 }).done();
  }

  /** Up to 1,000 objects at a time, and never none. */
  private async *pages(prefix: string): AsyncIterable<S3Object[]> {
    const request = { Bucket: this.bucket, Prefix: this.prefix + prefix };
    for await (const { Contents = [] } of paginateListObjectsV2({ client: this.client }, request)) {
      if (Contents.length === 0) continue;
      yield Contents.map(({ Key = '', Size = 0, ETag = '' }) => ({
        key: Key.slice(this.prefix.length),
        size: Size,
        etag: ETag,
      }));
    }
  }
}
