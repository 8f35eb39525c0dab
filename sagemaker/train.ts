import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { CarriedEncoder } from '../lib/hosts/encoder/carried';
import { CARRIED_LIST, carriedShelf } from '../lib/hosts/encoder/carried';
import { FolderStore, SCRATCH_FOLDER } from '../lib/hosts/local/storage/folder-store';
import { defaultThreads, withWorkers } from '../lib/hosts/local/threads/worker-pool';
import type { RunRequest } from '../lib/pipeline/run';
import { stageNamed } from '../lib/pipeline/stages';
import { assetPath } from '../lib/support/assets';
import { readDocument } from '../lib/workspace/documents';
import type { EncoderName } from '../lib/workspace/ports';

/** The model folder, with one prefix read from an input channel, so that a stage sees the keys of the real workspace. */
class JobStore extends FolderStore {
  constructor(
    modelFolder: string,
    private readonly prefix: string,
    private readonly channel: string,
  ) {
    super(modelFolder);
  }

  override locate(key: string): string {
    return key.startsWith(this.prefix) ? join(this.channel, key.slice(this.prefix.length)) : super.locate(key);
  }
}

/** Runs the stage that the job names, on the channels `request` and `input`. The model folder gets all that it stores. */
export async function trainModels(root: string): Promise<void> {
  const channels = new FolderStore(join(root, 'input/data'));
  const request = await readDocument<RunRequest>(channels, 'request/request.json');
  const { stage: name } = JSON.parse(await readFile(join(root, 'input/config/hyperparameters.json'), 'utf8'));
  const stage = stageNamed(name, 'sagemaker');
  const store = new JobStore(join(root, 'model'), stage.reads(request.run_id), channels.locate('input'));
  const carried: CarriedEncoder[] = JSON.parse(await readFile(assetPath(`../${CARRIED_LIST}`), 'utf8'));
  const folderOf = ({ digest }: EncoderName): string => assetPath(`../${dirname(CARRIED_LIST)}/${digest}`);
  await withWorkers(defaultThreads(), (pool) => {
    // A thread knows an encoder by its folder.
    const encoders = carriedShelf(
      carried,
      async (it) => folderOf(it),
      (it) => pool.encoderOf({ ...it, name: folderOf(it) }),
    );
    return stage.train({ store, request, encoders, fitter: pool.fitter, advance: () => {} });
  });
  await store.remove(`${SCRATCH_FOLDER}/`);
  console.info(JSON.stringify({ step: stage.name, run_id: request.run_id }));
}
