import { cp, readdir } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { create, extract } from 'tar';
import { modelKey } from '../../../workspace/model-store';
import { inParallel } from '../sdk/in-parallel';
import type { S3Store } from '../storage/s3-store';
import { withScratchFolder } from '../storage/scratch-folder';

/** The key of the `model.tar.gz` that a training job left under its output prefix. */
export async function trainingArchive(store: S3Store, prefix: string): Promise<string> {
  // Each attempt has a folder, and a later attempt's sorts last.
  const archive = (await store.list(prefix)).findLast(({ key }) => key.endsWith('/output/model.tar.gz'));
  if (!archive) throw new Error(`The training job left no model.tar.gz under ${store.locate(prefix)}.`);
  return archive.key;
}

/** Our container's archive is a small workspace. This copies all of it into the real one, key for key. */
export function unpackInto(store: S3Store, archiveKey: string): Promise<void> {
  return withScratchFolder(async (folder) => {
    await store.withFiles([archiveKey], ([file]) => extract({ file, cwd: folder, strict: true }));
    const entries = await readdir(folder, { recursive: true, withFileTypes: true });
    const paths = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
    await inParallel(paths, (path) => store.upload(relative(folder, path), path));
  });
}

/** Stores a workspace of one model in the form that SageMaker unpacks for an endpoint. */
export function packModel(store: S3Store, modelId: string, archiveKey: string): Promise<void> {
  return withScratchFolder(async (folder) => {
    const key = modelKey(modelId);
    await store.withFiles([key], ([path]) => cp(path, join(folder, key)));
    const entries = await readdir(folder);
    await store.writeFile(archiveKey, (file) =>
      create(
        {
          file,
          cwd: folder,
          gzip: { level: 1 },
          portable: true,
          // A serverless endpoint reads the files as another user.
          onWriteEntry: ({ stat }) => {
            if (stat) stat.mode |= stat.isDirectory() ? 0o555 : 0o444;
          },
        },
        entries,
      ),
    );
  });
}
