import { FolderStore } from '../lib/hosts/local/storage/folder-store';
import { messageOf } from '../lib/support/errors';
import { serveModel } from './serve';
import { trainModels } from './train';

const root = process.env.SAGEMAKER_BASE_DIR ?? '/opt/ml';

async function main(command: string): Promise<void> {
  if (command === 'serve') return serveModel(root, Number(process.env.SAGEMAKER_BIND_TO_PORT ?? 8080));
  if (command !== 'train') throw new Error(`The argument must be "train" or "serve", and is "${command}".`);
  try {
    await trainModels(root);
  } catch (error) {
    // SageMaker shows this file as the job's FailureReason.
    await new FolderStore(`${root}/output`).write('failure', messageOf(error));
    throw error;
  }
}

// As process 1, Node has no default action for the signal with which SageMaker stops a container.
process.on('SIGTERM', () => process.exit(143));

main(process.argv[2]).catch((error) => {
  console.error(error);
  process.exit(1);
});
