import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { type InputFile, unreadablePath } from '../../../pipeline/ingest/input';
import { isHidden } from '../../../reviews/source';
import { InputError } from '../../../support/errors';
import { plural } from '../../../support/wording';

export type { InputFile };

/** A JSON file up to this size may well hold one review. */
const SMALL_JSON_BYTES = 32 * 1024;
const GROUP_SIZE = { least: 8, most: 20_000 };

/** The files at or below `paths`, each once, with folders in sorted order. Many small JSON files count as one. */
export async function findInputFiles(paths: string[]): Promise<InputFile[]> {
  // A program in JavaScript has no types to stop it.
  if (!Array.isArray(paths)) throw new InputError('"paths" must be a list of review files or folders.');
  const base = baseFolder(paths.map((path) => resolve(path)));
  const files: InputFile[] = [];
  const visited = new Set<string>();

  async function visit(path: string, isGiven: boolean): Promise<void> {
    try {
      const entry = await stat(path);
      if (!entry.isFile() && !entry.isDirectory()) {
        if (isGiven) throw new InputError(`${path} is a pipe or a device. Save its content to a file, and name that.`);
        return;
      }
      // Links can lead to a file twice, or in a circle.
      const real = await realpath(path);
      if (visited.has(real)) return;
      visited.add(real);
      if (entry.isFile()) {
        files.push({ path: resolve(path), name: relative(base, path).replaceAll(sep, '/'), size: entry.size });
        return;
      }
      const names = (await readdir(path)).sort();
      if (!isGiven && names.includes('workspace.json')) return;
      for (const name of names) if (!isHidden(name)) await visit(join(path, name), false);
    } catch (error) {
      throw unreadablePath(path, error);
    }
  }

  for (const path of paths) await visit(path, true);
  return grouped(files);
}

/** Names start below the folder that all paths share, but keep `key=value` folders, which hold data. */
function baseFolder(paths: string[]): string {
  let base = dirname(paths[0] ?? '.');
  const isOutside = (path: string): boolean => relative(base, dirname(path)).split(sep)[0] === '..';
  while (base !== dirname(base) && (basename(base).includes('=') || paths.some(isOutside))) base = dirname(base);
  return base;
}

function grouped(files: InputFile[]): InputFile[] {
  const isSmallJson = ({ name, size }: InputFile): boolean => size <= SMALL_JSON_BYTES && /\.json$/i.test(name);
  const runs: InputFile[][] = [];
  for (const file of files) {
    const run = runs.at(-1);
    if (run && run.length < GROUP_SIZE.most && isSmallJson(run[0]) && isSmallJson(file)) run.push(file);
    else runs.push([file]);
  }
  return runs.flatMap((members) => {
    if (members.length < GROUP_SIZE.least) return members;
    const name = `${members[0].name} and ${plural(members.length - 1, 'more file')}`;
    return { path: members[0].path, name, size: members.reduce((sum, { size }) => sum + size, 0), members };
  });
}
