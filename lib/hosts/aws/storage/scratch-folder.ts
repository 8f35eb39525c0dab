import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PREFIX = 'reviewops-';
const SPILL_NAME = `${PREFIX}spill-${process.pid}`;

/** DuckDB makes it once, and counts on it from then on. */
export const SPILL_FOLDER = join(tmpdir(), SPILL_NAME);

export const newScratchFolder = (): Promise<string> => mkdtemp(join(tmpdir(), PREFIX));

/** Lends an empty folder. A warm Lambda keeps its disk, so nothing may be left on it. */
export async function withScratchFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await newScratchFolder();
  try {
    return await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Removes what a call that ran out of time or memory left on a Lambda's disk, which outlives it. */
export async function clearScratchFolders(disk = tmpdir()): Promise<void> {
  for (const name of await readdir(disk)) {
    if (name.startsWith(PREFIX) && name !== SPILL_NAME) await rm(join(disk, name), { recursive: true, force: true });
  }
}
