// Puts ONNX Runtime into dist/, for the packed library to carry. As a dependency it would run its install script on
// a user's machine, which on Linux fetches CUDA and fails the install when it cannot.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const SOURCE = 'node_modules/onnxruntime-node';
const TARGET = `dist/${SOURCE}`;
/** What the install script adds, if it has run. */
const FOR_CUDA = /libonnxruntime_providers_/;

rmSync(TARGET, { recursive: true, force: true });
cpSync(`${SOURCE}/bin`, `${TARGET}/bin`, { recursive: true, filter: (path) => !FOR_CUDA.test(path) });
cpSync(`${SOURCE}/dist`, `${TARGET}/dist`, { recursive: true });
cpSync('scripts/onnxruntime-license.txt', `${TARGET}/LICENSE`);
const { name, version, license } = JSON.parse(readFileSync(`${SOURCE}/package.json`, 'utf8'));
writeFileSync(`${TARGET}/package.json`, JSON.stringify({ name, version, license, main: 'dist/index.js' }));
