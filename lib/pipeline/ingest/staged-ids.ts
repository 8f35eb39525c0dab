import { createHash } from 'node:crypto';
import type { ReadOptions } from '../../reviews/read-options';
import { digestOf } from '../../support/digest';
import { bytesOf, type InputFile } from './input';
import { READER_VERSION, versionOf } from './reader-version';

/** `content` is of the file's name and bytes, and `id` also of all else that decides how they are read. */
export async function digestsOf(file: InputFile, options: ReadOptions): Promise<{ id: string; content: string }> {
  const content = await digestOfBytes(file, '');
  const reading = JSON.stringify([READER_VERSION, settingsOf(options), file.name, content]);
  return { id: createHash('sha256').update(reading).digest('hex').slice(0, 24), content };
}

/** Of a file of format 1, once it is staged anew. */
export const restagedId = (id: string, version = READER_VERSION): string => digestOf([version, id]);

/** The ids that this file has in a collection if revision 1 or 2 of the reader read it. They kept no digest of its content. */
export async function formerIdsOf(file: InputFile, options: ReadOptions): Promise<string[]> {
  const under = (version: unknown): Promise<string> =>
    digestOfBytes(file, JSON.stringify([version, file.name, settingsOf(options)]));
  const first = await under(1);
  return [restagedId(first), restagedId(first, versionOf(2)), await under(versionOf(2))];
}

/** The same whatever the order of their keys. */
export function settingsOf({ map = {}, ...others }: ReadOptions): unknown {
  return [map, others].map((values) =>
    Object.entries(values)
      .filter(([, value]) => value !== undefined)
      .sort(),
  );
}

async function digestOfBytes(file: InputFile, prefix: string): Promise<string> {
  const digest = createHash('sha256').update(prefix);
  for (const member of file.members ?? [file]) {
    digest.update(JSON.stringify([member.name, member.size]));
    for await (const chunk of bytesOf(member)) digest.update(chunk);
  }
  return digest.digest('hex').slice(0, 24);
}
