import { execFile, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { freePort } from '../../support/port';
import { nodeFor } from './node';

const run = promisify(execFile);

/** Our image without Docker: its Dockerfile's entry point, in the folder that the Dockerfile copies. */
export function ownContainer(context) {
  const dockerfile = readFileSync(join(context, 'Dockerfile'), 'utf8');
  const node = nodeFor(/^FROM (.+)$/m.exec(dockerfile)[1]);
  const [, home] = /^COPY \. (.+)$/m.exec(dockerfile);
  const [, ...args] = JSON.parse(/^ENTRYPOINT (.+)$/m.exec(dockerfile)[1]).map((it) => it.replace(home, context));
  return {
    train: (root) => run(node, [...args, 'train'], { env: { SAGEMAKER_BASE_DIR: root } }),
    async serve(root) {
      const port = await freePort();
      const env = { SAGEMAKER_BASE_DIR: root, SAGEMAKER_BIND_TO_PORT: port, BIND_HOST: '127.0.0.1' };
      const child = spawn(node, [...args, 'serve'], { env, stdio: 'ignore' });
      const call = (path, options) => fetch(`http://127.0.0.1:${port}${path}`, options);
      while (!(await call('/ping').catch(() => null))?.ok) {
        if (child.exitCode !== null) throw new Error('The container did not pass the ping health check.');
        await sleep(100);
      }
      return { invoke: (body) => call('/invocations', { method: 'POST', body }), stop: () => child.kill() };
    },
  };
}

/** BlazingText's hyperparameters as fastText's flags. The two share their file and model formats. */
const FASTTEXT_FLAGS = {
  epochs: '-epoch',
  learning_rate: '-lr',
  min_count: '-minCount',
  word_ngrams: '-wordNgrams',
  vector_dim: '-dim',
  buckets: '-bucket',
};

export const fastTextContainer = {
  train(root) {
    const parameters = JSON.parse(readFileSync(join(root, 'input/config/hyperparameters.json'), 'utf8'));
    const flags = Object.entries(FASTTEXT_FLAGS).flatMap(([name, flag]) => [flag, parameters[name]]);
    const files = ['-input', join(root, 'input/data/train/reviews.txt'), '-output', join(root, 'model/model')];
    return run('fasttext', [parameters.mode, ...files, ...flags, '-thread', '1', '-verbose', '0']);
  },
  serve: async (root) => ({
    async invoke(body) {
      const { instances, configuration } = JSON.parse(body);
      const predicting = run('fasttext', ['predict-prob', join(root, 'model/model.bin'), '-', configuration.k]);
      predicting.child.stdin.end(`${instances.join('\n')}\n`);
      const lines = (await predicting).stdout.trim().split('\n');
      const column = (line, parity) => line.split(' ').filter((_, i) => i % 2 === parity);
      return Response.json(lines.map((line) => ({ label: column(line, 0), prob: column(line, 1).map(Number) })));
    },
    stop() {},
  }),
};
