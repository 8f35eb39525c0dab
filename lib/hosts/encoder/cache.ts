import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rename, rm, stat } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

const PARTIAL = '.partial';
/** A partial file that nobody has written to for this long was left by a process that was killed. */
const ABANDONED_MS = 3_600_000;

/** REVIEWOPS_CACHE, or else the platform's place for caches. It may not exist. */
export function cacheFolder(env: NodeJS.ProcessEnv = process.env, platform: string = process.platform): string {
  if (env.REVIEWOPS_CACHE) return resolve(env.REVIEWOPS_CACHE);
  if (platform === 'win32') return join(env.LOCALAPPDATA || join(home(), 'AppData/Local'), 'reviewops/Cache');
  if (platform === 'darwin') return join(home(), 'Library/Caches/reviewops');
  return join(env.XDG_CACHE_HOME || join(home(), '.cache'), 'reviewops');
}

function home(): string {
  try {
    return homedir();
  } catch {
    // A container's user may have no home.
    return tmpdir();
  }
}

/** Writes under a name of its own and then renames, so that another process sees the whole file or none. */
export async function writeWhole(path: string, write: (partial: string) => Promise<void>): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await removeAbandoned(dirname(path));
  const partial = `${path}.${randomUUID()}${PARTIAL}`;
  try {
    await write(partial);
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}

async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    if (!name.endsWith(PARTIAL)) continue;
    const file = await stat(join(folder, name)).catch(() => null);
    if (file && Date.now() - file.mtimeMs > ABANDONED_MS) await rm(join(folder, name), { force: true });
  }
}
