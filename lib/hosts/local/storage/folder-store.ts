import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { mkdir, open, readdir, readFile, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { codeOf } from '../../../support/errors';
import type { ObjectStore, StoredObject } from '../../../workspace/ports';

/** Holds files until they are whole. Inside the workspace, so that the final rename stays on one disk. */
export const SCRATCH_FOLDER = '.scratch';

const REPLACING_KEY = '.replacing';

/** A workspace in a local folder. */
export class FolderStore implements ObjectStore {
  readonly root: string;

  constructor(root: string) {
    this.root = resolve(root);
  }

  locate(key: string): string {
    return join(this.root, key);
  }

  read(key: string): Promise<Buffer | null> {
    return unlessMissing(readFile(this.locate(key)));
  }

  readRange(key: string, start: number, end: number): Promise<Buffer> {
    return buffer(createReadStream(this.locate(key), { start, end: end - 1, highWaterMark: end - start }));
  }

  write(key: string, content: Uint8Array | string): Promise<void> {
    return this.writeFile(key, (path) => writeFile(path, content));
  }

  async versionOf(key: string): Promise<string | null> {
    const content = await this.read(key);
    return content && createHash('sha256').update(content).digest('hex');
  }

  async replace(key: string, version: string | null, content: string): Promise<boolean> {
    await mkdir(dirname(this.locate(key)), { recursive: true });
    const lock = join(await realpath(this.root), REPLACING_KEY);
    const { withLock } = await import('./lock');
    return withLock(
      lock,
      () => {},
      async () => {
        if ((await this.versionOf(key)) !== version) return false;
        // Not in the scratch folder, which a run clears at its start and its end.
        await this.writeThrough(`${lock}.draft`, key, (path) => writeFile(path, content));
        return true;
      },
    );
  }

  async list(prefix: string): Promise<StoredObject[]> {
    const names = (await unlessMissing(readdir(this.locate(prefix), { recursive: true }))) ?? [];
    const keys = names.map((name) => prefix + name.replaceAll(sep, '/')).sort();
    // Many times as quick as a promise for each.
    return keys.flatMap((key) => {
      const entry = statSync(this.locate(key), { throwIfNoEntry: false });
      return entry?.isFile() ? { key, size: entry.size } : [];
    });
  }

  remove(keyOrPrefix: string): Promise<void> {
    return rm(this.locate(keyOrPrefix), { recursive: true, force: true });
  }

  withFiles<Result>(keys: string[], use: (paths: string[]) => Promise<Result>): Promise<Result> {
    return use(keys.map((key) => this.locate(key)));
  }

  async writeFile(key: string, produce: (path: string) => Promise<void>): Promise<void> {
    await this.writeThrough(await this.scratchPath(), key, produce);
  }

  private async writeThrough(draft: string, key: string, produce: (path: string) => Promise<void>): Promise<void> {
    try {
      await produce(draft);
      await flushToDisk(draft);
      await mkdir(dirname(this.locate(key)), { recursive: true });
      await rename(draft, this.locate(key));
    } finally {
      await rm(draft, { force: true });
    }
  }

  /** An unused path for work in progress. */
  async scratchPath(): Promise<string> {
    await mkdir(this.locate(SCRATCH_FOLDER), { recursive: true });
    return join(this.root, SCRATCH_FOLDER, randomUUID());
  }
}

/** Without this, a power cut could keep the rename and lose the content. */
async function flushToDisk(path: string): Promise<void> {
  const file = await open(path, 'r+');
  try {
    await file.datasync();
  } finally {
    await file.close();
  }
}

async function unlessMissing<Result>(operation: Promise<Result>): Promise<Result | null> {
  try {
    return await operation;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return null;
    throw error;
  }
}
