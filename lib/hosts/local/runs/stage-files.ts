import type { InputFile } from '../../../pipeline/ingest/input';
import { hasStretches, joinStretches, stretchesOf } from '../../../pipeline/ingest/parts/stretches';
import { findStaged } from '../../../pipeline/ingest/stage';
import type { ReadOptions } from '../../../reviews/read-options';
import { isInputError } from '../../../support/errors';
import { type StagedFile, stagedPrefix } from '../../../workspace/staged-file';
import type { Machine } from './machine';

/** Gives the threads a file each, or a stretch each of a large one. */
export async function stageFiles(machine: Machine, files: InputFile[], read: ReadOptions): Promise<StagedFile[]> {
  const { store, pool } = machine;
  const inStretches = new Map<InputFile, StagedFile | null>();
  for (const file of files) {
    if (await hasStretches(file)) inStretches.set(file, await stageInStretches(machine, file, read));
  }
  return pool.map(files, async (file) => inStretches.get(file) ?? pool.run('ingest', store.root, file, read));
}

/** Null where the file must be read whole. */
async function stageInStretches(
  { store, pool }: Machine,
  file: InputFile,
  read: ReadOptions,
): Promise<StagedFile | null> {
  const [stretches, digests] = await Promise.all([stretchesOf(file), pool.run('digestsOf', file, read)]);
  const { id } = digests;
  const found = await findStaged(store, id);
  if (found) return found;
  try {
    const parts = await pool.map(stretches, (stretch) => pool.run('stageStretch', store.root, id, file, read, stretch));
    return await joinStretches(store, digests, stretches, parts);
  } catch (error) {
    if (!isInputError(error)) throw error;
    await store.remove(stagedPrefix(id));
    return null;
  }
}
