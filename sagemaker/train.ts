import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { FolderStore, SCRATCH_FOLDER } from '../lib/hosts/local/storage/folder-store';
import { defaultThreads, withWorkers } from '../lib/hosts/local/threads/worker-pool';
import type { RunRequest } from '../lib/pipeline/run';
import { stageNamed } from '../lib/pipeline/stages';
import { readDocument } from '../lib/workspace/documents';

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
  await withWorkers(defaultThreads(), ({ fitter }) => stage.train({ store, request, fitter, advance: () => {} }));
  await store.remove(`${SCRATCH_FOLDER}/`);
  console.info(JSON.stringify({ step: stage.name, run_id: request.run_id }));
}
