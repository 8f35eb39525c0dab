import { messageOf, WorkspaceError } from '../support/errors';
import type { ObjectStore } from './ports';

/** Of a stored JSON document, unless it is one that an earlier release would misread; see docs/reference/formats.md. */
export const FORMAT_VERSION = 1;

/** Of those: the workspace's marker and a run's record. */
export const WORKSPACE_FORMAT = 2;

const textOf = (document: object): string => `${JSON.stringify({ format_version: FORMAT_VERSION, ...document })}\n`;

export async function writeDocument(store: ObjectStore, key: string, document: object): Promise<void> {
  await store.write(key, textOf(document));
}

/** `change` is asked again if another writer comes between. Where it gives back what it got, nothing is written. */
export async function changeDocument<Document extends object | null>(
  store: ObjectStore,
  key: string,
  change: (stored: NonNullable<Document> | null) => Document | Promise<Document>,
): Promise<Document> {
  for (;;) {
    const version = await store.versionOf(key);
    const before = await findDocument<NonNullable<Document>>(store, key);
    const after = await change(before);
    if (after === null || after === before || (await store.replace(key, version, textOf(after)))) return after;
  }
}

/** Null when the document does not exist. */
export async function findDocument<Document>(store: ObjectStore, key: string): Promise<Document | null> {
  const content = await store.read(key);
  if (content === null) return null;
  const damaged = (cause: string): WorkspaceError =>
    new WorkspaceError(`${store.locate(key)} is damaged (${cause}). Restore it, or delete it and run again.`);
  let document: { format_version?: unknown } | null;
  try {
    document = JSON.parse(content.toString());
  } catch (error) {
    throw damaged(messageOf(error));
  }
  const version = document?.format_version;
  if (typeof version !== 'number') throw damaged('it has no format_version');
  if (version > WORKSPACE_FORMAT) {
    throw new WorkspaceError(
      `${store.locate(key)} has format_version ${version}, and this release reads up to ${WORKSPACE_FORMAT}. Upgrade reviewops.`,
    );
  }
  return document as Document;
}

export async function readDocument<Document>(store: ObjectStore, key: string): Promise<Document> {
  const document = await findDocument<Document>(store, key);
  if (document === null) throw new WorkspaceError(`${store.locate(key)} is missing. Run again to rebuild it.`);
  return document;
}
