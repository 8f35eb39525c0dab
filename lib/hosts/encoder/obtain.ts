import { readFile, stat, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { messageOf } from '../../support/errors';
import { sumBy } from '../../support/numbers';
import { cacheFolder, writeWhole } from './cache';
import { EncoderUnavailableError, isEncoderUnavailable } from './errors';
import { Hub } from './hub';
import { KNOWN_MODELS, type PinnedFile, type PinnedModel, pinnedModelSchema } from './known-models';
import { hasChecksum, modelDigestOf } from './model-files';
import { loadRuntime } from './runtime';
import { HUB_NAME } from './setting';

export interface ObtainedEncoder {
  /** The name on the hub, or the folder. */
  name: string;
  folder: string;
  /** Of the files' content: the same wherever they came from. */
  digest: string;
}

export interface ObtainOptions {
  /** Called only while something is downloaded. Both numbers are bytes. */
  onProgress?: (done: number, total: number) => void;
  /** How long the network may be silent. */
  stallMs?: number;
  env?: NodeJS.ProcessEnv;
  /** For a model that is to run on another machine: fetch it even if it cannot run on this one. */
  isForElsewhere?: boolean;
}

/**
 * Finds a model's files, and fetches those that the cache lacks. A known name comes before a folder of that name, and
 * a folder before any other name on the hub. It fails with an EncoderUnavailableError.
 */
export async function obtainEncoder(nameOrFolder: string, options: ObtainOptions = {}): Promise<ObtainedEncoder> {
  if (!options.isForElsewhere) await loadRuntime();
  const [, known] =
    Object.entries(KNOWN_MODELS).find(([name, model]) => [name, model.repository].includes(nameOrFolder)) ?? [];
  if (!known && (await stat(nameOrFolder).catch(() => null))?.isDirectory()) {
    const folder = resolve(nameOrFolder);
    return { name: folder, folder, digest: await modelDigestOf(folder) };
  }
  if (!known && !HUB_NAME.test(nameOrFolder)) {
    throw new EncoderUnavailableError(
      'missing',
      `"${nameOrFolder}" is neither a folder nor the name of an encoder.`,
      `Give ${Object.keys(KNOWN_MODELS).join(', ')}, an OWNER/NAME of the Hugging Face hub, or a folder.`,
    );
  }
  const name = known?.repository ?? nameOrFolder;
  const folder = await cachedModel(name, known, options);
  return { name, folder, digest: await modelDigestOf(folder) };
}

async function cachedModel(name: string, known: PinnedModel | undefined, options: ObtainOptions): Promise<string> {
  const { env = process.env, stallMs, onProgress } = options;
  const hub = new Hub(env, stallMs);
  const home = join(cacheFolder(env), 'encoders', name.replace('/', '--'));
  try {
    const model = known ?? (await recordedPin(join(home, 'pin.json'), () => hub.pin(name)));
    const folder = join(home, model.commit);
    await fetchLacking(hub, model, folder, onProgress);
    return folder;
  } catch (error) {
    if (isEncoderUnavailable(error)) throw error;
    const reason = `Could not keep the encoder in ${home}: ${messageOf(error)}.`;
    throw new EncoderUnavailableError('cache', reason, 'Set REVIEWOPS_CACHE to a folder that can be written.', error);
  }
}

/** The hub is asked once, so that results do not change when its main branch moves. */
async function recordedPin(path: string, ask: () => Promise<PinnedModel>): Promise<PinnedModel> {
  try {
    return pinnedModelSchema.parse(JSON.parse(await readFile(path, 'utf8')));
  } catch {
    const model = await ask();
    await writeWhole(path, (partial) => writeFile(partial, JSON.stringify(model, null, 2)));
    return model;
  }
}

/** Two processes may both fetch a file. Each puts the same checked bytes in place, so they need no lock. */
async function fetchLacking(
  hub: Hub,
  model: PinnedModel,
  folder: string,
  onProgress: ObtainOptions['onProgress'],
): Promise<void> {
  const isThere = (file: PinnedFile): Promise<boolean> => hasChecksum(join(folder, file.path), file.checksum);
  const present = await Promise.all(model.files.map(isThere));
  const lacking = model.files.filter((_, i) => !present[i]);
  const total = sumBy(lacking, (file) => file.bytes);
  let done = 0;
  async function* counted(file: PinnedFile): AsyncGenerator<Uint8Array> {
    for await (const chunk of hub.download(model, file.path)) {
      done += chunk.length;
      onProgress?.(Math.min(done, total), total);
      yield chunk;
    }
  }
  for (const file of lacking) {
    await writeWhole(join(folder, file.path), async (partial) => {
      await writeFile(partial, counted(file));
      if (await hasChecksum(partial, file.checksum)) return;
      const reason = `${file.path} of ${model.repository} arrived with the wrong checksum.`;
      throw new EncoderUnavailableError(
        'checksum',
        reason,
        'Run again; if it recurs, check HF_ENDPOINT and any proxy.',
      );
    }).catch(async (error) => {
      // Windows refuses to replace a file that the other process has just opened.
      if (!(await isThere(file))) throw error;
    });
  }
}
