import { readOptionsSchema } from '../../../pipeline/parse-settings';
import type { ReadOptions } from '../../../reviews/read-options';
import { isHidden } from '../../../reviews/source';
import { digestOf } from '../../../support/digest';
import { messageOf } from '../../../support/errors';
import { inParallel } from '../sdk/in-parallel';
import { INCOMING } from '../storage/keys';
import type { S3Object, S3Store } from '../storage/s3-store';

/** In a folder it applies to all below; as `NAME.reviewops.json`, to the file NAME alone. */
export const OPTIONS_FILE = 'reviewops.json';

/** The metadata of an upload that takes the place of its earlier versions, where it would otherwise add to them. */
export const REPLACES = 'reviewops-replaces';

/** A file under `incoming/`, and how it is to be read. */
export interface IncomingFile {
  /** Its key below `incoming/`. */
  name: string;
  options: ReadOptions;
  /** Why it must not be read: an options file that applies to it is not valid. */
  fault?: string;
}

export async function listIncoming(store: S3Store): Promise<S3Object[]> {
  return (await store.listWithEtags(INCOMING)).filter(({ key }) => !key.split('/').some(isHidden));
}

/** Changes with any name or content, and with nothing else. */
export function fingerprintOf(incoming: S3Object[]): string {
  return digestOf(incoming.map(({ key, etag }) => [key, etag]));
}

export function isOptionsFile(key: string): boolean {
  return key === OPTIONS_FILE || key.endsWith(`/${OPTIONS_FILE}`) || key.endsWith(`.${OPTIONS_FILE}`);
}

/** The review files of a listing. An option comes from the nearest options file that sets it, else from `defaults`. */
export async function uploadsOf(store: S3Store, incoming: S3Object[], defaults: ReadOptions): Promise<IncomingFile[]> {
  const optionKeys = incoming.map(({ key }) => key).filter(isOptionsFile);
  const optionFiles = new Map(await inParallel(optionKeys, async (key) => [key, await readOptions(store, key)]));
  return incoming
    .filter(({ key }) => !isOptionsFile(key))
    .map(({ key }) => {
      const folders = [...key.matchAll(/\//g)].map(({ index }) => key.slice(0, index + 1));
      const applying = [...folders, `${key}.`].flatMap((start) => optionFiles.get(start + OPTIONS_FILE) ?? []);
      return {
        name: key.slice(INCOMING.length),
        options: Object.assign({}, defaults, ...applying.map(({ options }) => options)),
        fault: applying.find(({ fault }) => fault)?.fault,
      };
    });
}

async function readOptions(store: S3Store, key: string): Promise<{ options?: ReadOptions; fault?: string }> {
  const invalid = (cause: string): { fault: string } => ({
    fault: `${key} is not valid (${cause}). Correct it and upload it again.`,
  });
  // The decoder drops the byte-order mark that Windows editors add.
  const text = new TextDecoder().decode((await store.read(key)) ?? Buffer.from('{}'));
  try {
    const { data, error } = readOptionsSchema.safeParse(JSON.parse(text));
    if (data) return { options: data };
    return invalid(error.issues.map(({ path, message }) => [...path, message].join(': ')).join('; '));
  } catch (error) {
    return invalid(messageOf(error));
  }
}
