import { readFileSync } from 'node:fs';
import { assetPath } from './assets';

/** An address in a kernel's memory. */
export interface Address {
  readonly value: number;
}

const compiled = new Map<string, WebAssembly.Module>();

/** A fresh instance, with a memory of its own, of a WebAssembly module built from `kernels/`. */
export function startKernel<Exports>(
  name: 'features' | 'linear' | 'tokenizer' | 'topic-fit' | 'topic-mix' | 'vector-table',
  imports: WebAssembly.ModuleImports = {},
): Exports & { memory: WebAssembly.Memory } {
  const module = compiled.get(name) ?? new WebAssembly.Module(readFileSync(assetPath(`${name}.wasm`)));
  compiled.set(name, module);
  return new WebAssembly.Instance(module, { [name]: imports }).exports as Exports & { memory: WebAssembly.Memory };
}

/** A kernel reads a row four cells at a time. */
export function paddedWidth(cells: number): number {
  return 4 * Math.ceil(cells / 4);
}
