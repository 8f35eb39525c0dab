// `npm run bench -- DATA_DIR` and `npm run bench:aws -- COMMAND`: installs what the benchmark needs, bundles it and runs it.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { makePythonEnvironment } from './python-environment.mjs';

const [name] = process.argv.splice(2, 1);
process.chdir(fileURLToPath(new URL('..', import.meta.url)));
if (name === 'bench') makePythonEnvironment('.venv-bench', ['bench/peers/requirements.txt']);
else if (process.argv[2] === 'rates') await import('./setup-cloud.mjs');
buildSync({
  entryPoints: { bench: 'bench/main.ts', 'bench-step': 'bench/aws/step.ts', 'bench-aws': 'bench/aws/main.ts' },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  packages: 'external',
});

process.chdir(process.env.INIT_CWD ?? '.');
await import(new URL(`../dist/${name}.js`, import.meta.url).href);
