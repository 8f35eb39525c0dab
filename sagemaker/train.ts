import { join } from 'node:path';
import type { RunRequest } from '../lib/hosts/aws/runs/run-request';
import { FolderStore, SCRATCH_FOLDER } from '../lib/hosts/local/storage/folder-store';
import { defaultThreads, withWorkers } from '../lib/hosts/local/threads/worker-pool';
import { readSample } from '../lib/pipeline/sample';
import { train } from '../lib/pipeline/train/stage';
import { readDocument, writeDocument } from '../lib/workspace/documents';
import { runKeys } from '../lib/workspace/run';

/** Trains on the channels `request` and `sample`. The model folder gets all that it stores, under the workspace's keys. */
export async function trainModels(root: string): Promise<void> {
  const channels = new FolderStore(join(root, 'input/data'));
  const output = new FolderStore(join(root, 'model'));
  const { run_id, settings } = await readDocument<RunRequest>(channels, 'request/request.json');
  const sample = await readSample(channels, 'sample/');
  const models = await withWorkers(defaultThreads(), (pool) => train(output, sample, settings, pool.fitter));
  await writeDocument(output, runKeys(run_id).models, models);
  await output.remove(`${SCRATCH_FOLDER}/`);
  console.info(JSON.stringify({ step: 'train', run_id, reviews: sample.length, skipped: models.skipped }));
}
