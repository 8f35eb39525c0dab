import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import type { CarriedEncoder } from '../hosts/encoder/carried';
import { CARRIED_LIST } from '../hosts/encoder/carried';
import { assetPath } from '../support/assets';

/** A path in the source tree. */
export const sourcePath = (path: string): string => assetPath(join('../..', path));

/** Folders that run on Linux x64 as they are, whatever machine made them. */
export interface Bundles {
  /** Every file of lambdas/, as `<name>.js`. All functions share it, so DuckDB is uploaded once. */
  lambdas: string;
  /** The context of sagemaker/Dockerfile. */
  container: string;
  encoders: FetchedEncoder[];
}

export type FetchedEncoder = CarriedEncoder & { folder: string };

const LINUX_DUCKDB = '@duckdb/node-bindings-linux-x64';
/** Every platform's install of ONNX Runtime holds these. */
const LINUX_RUNTIME = [
  ...[
    'package.json',
    'dist',
    'bin/napi-v6/linux/x64/libonnxruntime.so.1',
    'bin/napi-v6/linux/x64/onnxruntime_binding.node',
  ].map((path) => `onnxruntime-node/${path}`),
  'onnxruntime-common',
];

export function buildBundles(outdir: string, encoders: FetchedEncoder[]): Bundles {
  const bundles = { lambdas: join(outdir, 'lambdas'), container: join(outdir, 'container'), encoders };
  rmSync(outdir, { recursive: true, force: true });
  const handlers = readdirSync(sourcePath('lambdas')).map((file) => [basename(file, '.ts'), `lambdas/${file}`]);
  bundle(Object.fromEntries(handlers), bundles.lambdas);
  bundle({ main: 'sagemaker/main.ts', worker: 'lib/hosts/local/threads/worker.ts' }, bundles.container);
  // Piscina starts its threads from a file of its own, so it cannot be bundled.
  cpSync(sourcePath('node_modules/piscina'), join(bundles.container, 'node_modules/piscina'), { recursive: true });
  cpSync(sourcePath('sagemaker/Dockerfile'), join(bundles.container, 'Dockerfile'));
  const list = join(bundles.container, CARRIED_LIST);
  mkdirSync(dirname(list));
  writeFileSync(list, JSON.stringify(encoders.map(({ folder: _, ...encoder }) => encoder)));
  for (const { folder, digest, files } of encoders) {
    for (const file of files) cpSync(join(folder, file), join(dirname(list), digest, file), { dereference: true });
  }
  for (const folder of encoders.length > 0 ? [bundles.lambdas, bundles.container] : []) {
    for (const path of LINUX_RUNTIME)
      cpSync(sourcePath(`node_modules/${path}`), join(folder, 'node_modules', path), { recursive: true });
    cpSync(sourcePath('scripts/onnxruntime-license.txt'), join(folder, 'node_modules/onnxruntime-node/LICENSE'));
  }
  return bundles;
}

function bundle(entryPoints: Record<string, string>, outdir: string): void {
  buildSync({
    absWorkingDir: sourcePath('.'),
    entryPoints,
    outdir,
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['@duckdb/node-bindings-*', 'piscina', 'onnxruntime-node'],
    // `import()` becomes a late `require`, which a bundle's node_modules can answer.
    supported: { 'dynamic-import': false },
    logLevel: 'error',
  });
  cpSync(assetPath('.'), join(outdir, 'assets'), { recursive: true });
  cpSync(linuxDuckDb(), join(outdir, 'node_modules', LINUX_DUCKDB), { recursive: true });
}

/** npm installs only this machine's DuckDB. Anywhere but on Linux x64, this fetches that one too, once. */
function linuxDuckDb(): string {
  const installed = sourcePath(`node_modules/${LINUX_DUCKDB}`);
  if (existsSync(installed)) return installed;
  const { version } = JSON.parse(readFileSync(sourcePath('node_modules/@duckdb/node-bindings/package.json'), 'utf8'));
  const cache = `node_modules/.cache/duckdb-linux-${version}`;
  const fetched = sourcePath(`${cache}/node_modules/${LINUX_DUCKDB}`);
  if (existsSync(fetched)) return fetched;
  const command = `npm install --prefix ${cache} --force --no-save --no-audit --ignore-scripts ${LINUX_DUCKDB}@${version}`;
  const { status } = spawnSync(command, { cwd: sourcePath('.'), shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0)
    throw new Error(`Lambda needs DuckDB for Linux, and "${command}" failed. It needs the network once.`);
  return fetched;
}
