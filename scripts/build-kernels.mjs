import { mkdirSync, readdirSync, statSync } from 'node:fs';

const KERNELS = ['features', 'linear', 'tokenizer', 'topic-fit', 'topic-mix', 'vector-table'];
// The stub runtime only hands out memory and never takes it back, which is all that the kernels need.
const FLAGS = ['-O3', '--debug', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];
/** It is about vectors passed to JavaScript, and these are passed only between kernels. */
const VECTOR_WARNING = ['--disableWarning', '112'];

/** @param {string} path @returns {number} */
export const modifiedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Compiles the AssemblyScript of kernels/ to WebAssembly, unless that is done. @returns {Promise<void>} */
export async function buildKernels() {
  const sources = [...readdirSync('kernels').map((file) => `kernels/${file}`), 'scripts/build-kernels.mjs'];
  const changedAt = Math.max(...sources.map(modifiedAt));
  mkdirSync('dist/assets', { recursive: true });
  for (const name of KERNELS) {
    const output = `dist/assets/${name}.wasm`;
    if (modifiedAt(output) > changedAt) continue;
    const compiler = await import('assemblyscript/asc');
    const { error } = await compiler.main([`kernels/${name}.ts`, '--outFile', output, ...FLAGS, ...VECTOR_WARNING], {
      stderr: process.stderr,
    });
    if (error) throw error;
  }
}
