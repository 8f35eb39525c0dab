import { randomUUID } from 'node:crypto';
import { basename, join } from 'node:path/posix';
import { CopyObjectCommand } from '@aws-sdk/client-s3';
import { type SFNClient, StartExecutionCommand } from '@aws-sdk/client-sfn';
import { createPresignedPost } from '@aws-sdk/s3-presigned-post';
import type { Intake } from '../../../api/intake';
import { StaleError, UnknownError } from '../../../desk/errors';
import { previewFrom } from '../../../desk/preview';
import { parquetTable } from '../../../pipeline/ingest/parquet-input';
import { inChunks } from '../../../reviews/bytes/decompress';
import type { ReadOptions } from '../../../reviews/read-options';
import type { Source } from '../../../reviews/source';
import { InputError } from '../../../support/errors';
import { Latest } from '../../../support/latest';
import type { Activity, FilePreview, Upload } from '../../../web/answers';
import type { StoredObject } from '../../../workspace/ports';
import { executionArnOf } from '../runs/executions';
import type { ExecutionInput } from '../runs/run-request';
import { withUploadHold } from '../runs/upload-hold';
import { isOptionsFile, OPTIONS_FILE } from '../runs/uploads';
import { inParallel } from '../sdk/in-parallel';
import { APP_INCOMING, UPLOADS } from '../storage/keys';
import type { S3Store } from '../storage/s3-store';
import { withScratchFolder } from '../storage/scratch-folder';
import { activityFrom, RunWatch } from './activity';

interface Parts {
  store: S3Store;
  sfn: SFNClient;
  stateMachineArn: string;
  /** The deployment's own, which a file's are laid over. */
  read: ReadOptions;
}

const FORM_SECONDS = 3600;
const RANGE_BYTES = 2 ** 22;
/** Every open tab asks for the activity. */
const LOOK_MILLISECONDS = 2000;

/** A browser posts a file to `uploads/ID/`. Adding moves it to `incoming/app/ID/`, so it takes no other file's place. */
export class BucketIntake implements Intake {
  /** S3 must copy it within one request of the API. */
  readonly mostBytes = 2 ** 29;
  private readonly watch: RunWatch;
  private seen: Latest<Activity | null>;

  constructor(private readonly parts: Parts) {
    this.watch = new RunWatch(parts.store, parts.sfn);
    this.seen = this.unseen();
  }

  async open({ name, size }: { name: string; size: number }): Promise<Upload> {
    // A run would pass over the one, and S3 would put another name in place of the other.
    if (isOptionsFile(name) || /^~\$|\$\{filename\}/.test(name))
      throw new InputError(`The name ${name} has a meaning of its own in a bucket. Rename the file.`);
    const { store } = this.parts;
    const id = randomUUID();
    const form = await createPresignedPost(store.client, {
      ...store.address(`${UPLOADS}${id}/${name}`),
      Conditions: [['content-length-range', size, size]],
      Expires: FORM_SECONDS,
    });
    return { id, method: 'POST', ...form };
  }

  async preview(id: string, read: ReadOptions): Promise<FilePreview> {
    const { key, size } = await this.fileOf(id);
    const name = basename(key);
    const slice = (start = 0, end = size): AsyncIterable<Buffer> => this.bytesOf(key, start, Math.min(end, size));
    return withScratchFolder((folder) => {
      const parquet: Source['parquet'] = async () => {
        const path = join(folder, 'upload');
        await this.parts.store.download(key, path);
        return parquetTable({ path, name, size }, () => {});
      };
      const source = { name, size, open: slice, slice, parquet };
      return previewFrom(name, [source], { ...this.parts.read, ...read });
    });
  }

  discard(id: string): Promise<void> {
    return this.parts.store.remove(`${UPLOADS}${id}/`);
  }

  async start(ids: string[], read: ReadOptions): Promise<Activity> {
    const { store, sfn, stateMachineArn } = this.parts;
    if ((await this.watch.look())?.state === 'running')
      throw new StaleError('A run is under way. Try again when it has ended.');
    const files = await inParallel([...new Set(ids)], async (id) => ({ id, ...(await this.fileOf(id)) }));
    const [name, input] = [`app-${randomUUID()}`, JSON.stringify({ add: true } satisfies ExecutionInput)];
    const executionArn = executionArnOf(stateMachineArn, name);
    const { startDate } = await withUploadHold(store, executionArn, async () => {
      await inParallel(files, ({ id, key }) => this.moveIn(key, `${APP_INCOMING}${id}/${basename(key)}`, read));
      return sfn.send(new StartExecutionCommand({ stateMachineArn, name, input }));
    });
    await this.watch.expect(executionArn);
    this.seen = this.unseen();
    return activityFrom(startDate as Date);
  }

  activity(): Promise<Activity | null> {
    return this.seen.use(async (activity) => activity);
  }

  private unseen(): Latest<Activity | null> {
    return new Latest(() => this.watch.look(), LOOK_MILLISECONDS);
  }

  /** It has been moved already where a run that failed is tried again. */
  private async fileOf(id: string): Promise<StoredObject> {
    for (const place of [UPLOADS, APP_INCOMING]) {
      const file = (await this.parts.store.list(`${place}${id}/`)).find(({ key }) => !isOptionsFile(key));
      if (file) return file;
    }
    throw new UnknownError('This upload is not here, or not whole. Drop the file again.');
  }

  /** The reading options go beside the file, so that later runs read it in the same way. */
  private async moveIn(from: string, to: string, read: ReadOptions): Promise<void> {
    const { store } = this.parts;
    await store.write(`${to}.${OPTIONS_FILE}`, JSON.stringify(read));
    if (from === to) return;
    const { Bucket, Key } = store.address(from);
    const CopySource = [Bucket, ...Key.split('/')].map(encodeURIComponent).join('/');
    await store.client.send(new CopyObjectCommand({ ...store.address(to), CopySource }));
    await store.remove(from);
  }

  private async *bytesOf(key: string, start: number, end: number): AsyncIterable<Buffer> {
    const { store } = this.parts;
    for (let at = start; at < end; at += RANGE_BYTES) {
      yield* inChunks(await store.readRange(key, at, Math.min(end, at + RANGE_BYTES)));
    }
  }
}
