import { READER_VERSION } from '../../../pipeline/ingest/reader-version';
import { settingsOf } from '../../../pipeline/ingest/staged-ids';
import type { FormatOneRun, Run } from '../../../pipeline/run';
import type { ReadOptions } from '../../../reviews/read-options';
import { groupBy } from '../../../support/collections';
import { digestOf } from '../../../support/digest';
import { compareText } from '../../../support/numbers';
import type { Source } from '../../../workspace/collection';
import { INCOMING } from '../storage/keys';
import type { S3Version } from '../storage/s3-store';
import type { IncomingFile } from './uploads';

/** A version of a file that the collection lacks. */
export interface Upload extends IncomingFile {
  version: string;
  uploaded_at: string;
  /** In place of a version: the id under which a run of format 1 staged a file that has since been overwritten. */
  staged?: string;
}

export interface Pending {
  /** Oldest first. */
  uploads: Upload[];
  /** The ranks of the sources to take out. */
  dropped: number[];
}

/** Of how a file is read, so a new reader counts as other options. */
export const optionsDigest = (options: ReadOptions): string => digestOf([READER_VERSION, settingsOf(options)]);

/** What must be read, and what taken out, for the collection to hold every version of each file since it was last deleted. */
export function pendingOf(files: IncomingFile[], versions: S3Version[], previous: Run | FormatOneRun | null): Pending {
  const histories = groupBy(versions, ({ key }) => key.slice(INCOMING.length));
  const sources = groupBy(previous?.collection?.sources ?? [], ({ name }) => name);
  const old = previous && !previous.collection ? previous : null;
  const stagedByOld = new Map(old?.files.map(({ name, id }) => [name, id]));
  const standing = new Set<Source>();

  const uploads = files.flatMap((file): Upload[] => {
    const history = histories.get(file.name) ?? [];
    const latest = history.find((it) => it.isLatest && it.size !== null);
    const deletedAt = history.find((it) => it.size === null)?.modified_at ?? '';
    const stands = ({ upload }: Source): boolean =>
      upload !== undefined &&
      // With other reading options, the latest version is read again in place of what it gave.
      (upload.version === latest?.version
        ? !!file.fault || upload.options === optionsDigest(file.options)
        : // Times are to the second, and what was deleted within its own second was never read.
          upload.uploaded_at >= deletedAt);
    const known = sources.get(file.name) ?? [];
    for (const source of known.filter(stands)) standing.add(source);

    // What is older than the last version read was read too, or was replaced. Format 1 replaced all.
    const seenUntil = known.at(-1)?.upload?.uploaded_at ?? old?.started_at ?? '';
    const isUnread = ({ version, modified_at, size }: S3Version): boolean =>
      size !== null &&
      !known.some((source) => source.upload?.version === version && standing.has(source)) &&
      (version === latest?.version || (modified_at > deletedAt && modified_at > seenUntil));
    const unread = history
      .filter(isUnread)
      .reverse()
      .map(({ version, modified_at }) => ({ ...file, version, uploaded_at: modified_at }));

    const staged = stagedByOld.get(file.name);
    const isOverwritten =
      old && latest && staged && latest.modified_at >= toTheSecond(old.started_at) && deletedAt < old.started_at;
    return isOverwritten
      ? [{ ...file, version: staged, uploaded_at: toTheSecond(old.started_at), staged }, ...unread]
      : unread;
  });
  return {
    uploads: uploads.sort((a, b) => compareText(a.uploaded_at, b.uploaded_at)),
    dropped: [...sources.values()]
      .flat()
      .filter((source) => !standing.has(source))
      .map(({ rank }) => rank),
  };
}

const toTheSecond = (time: string): string => `${time.slice(0, 19)}.000Z`;
