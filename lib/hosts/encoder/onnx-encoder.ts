import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { InferenceSession, Tensor } from 'onnxruntime-node';
import type { Encoder } from '../../analysis/encoder/encoder';
import { unitMean } from '../../analysis/encoder/vectors';
import { messageOf } from '../../support/errors';
import { EncoderUnavailableError } from './errors';
import { modelFilesIn } from './model-files';
import { loadRuntime, type Runtime } from './runtime';

export const DEFAULT_MAX_TOKENS = 64;
/** Text beyond this many characters a token would be tokenized only to be dropped. */
const CHARACTERS_PER_TOKEN = 16;

/** One thread, since callers bring their own. Only errors are logged, to keep the terminal clear. */
const SESSION: InferenceSession.SessionOptions = {
  executionProviders: ['cpu'],
  executionMode: 'sequential',
  intraOpNumThreads: 1,
  interOpNumThreads: 1,
  graphOptimizationLevel: 'all',
  logSeverityLevel: 3,
};

export interface OpenEncoder extends Encoder {
  /** Frees the model's memory, as the end of its thread also does. */
  close(): Promise<void>;
}

/**
 * Loads the model in a folder. Let `encode` settle before its thread is terminated: ONNX Runtime aborts the process
 * if a thread ends in the middle of a call.
 */
export async function openEncoder(folder: string, maxTokens = DEFAULT_MAX_TOKENS): Promise<OpenEncoder> {
  const runtime = await loadRuntime();
  const [network, tokenizerFile, configFile] = modelFilesIn(folder);
  const read = async (path: string): Promise<object> => JSON.parse(await readFile(join(folder, path), 'utf8'));
  try {
    const { Tokenizer } = await import('@huggingface/tokenizers');
    const tokenizer = new Tokenizer(await read(tokenizerFile), configFile ? await read(configFile) : {});
    const session = await runtime.InferenceSession.create(join(folder, network), SESSION);
    const encode = async (sentences: readonly string[]): Promise<Float32Array[]> => {
      const vectors: Float32Array[] = [];
      // A quantized model scales by the whole batch, so a batch would make each vector depend on its neighbours.
      for (const sentence of sentences) {
        const { ids } = tokenizer.encode(sentence.slice(0, maxTokens * CHARACTERS_PER_TOKEN));
        vectors.push(await vectorOf(capped(ids, maxTokens), session, runtime));
      }
      return vectors;
    };
    // A model that loads but is no sentence encoder fails here, and not in the middle of a run.
    await encode(['A trial.']);
    return { encode, close: () => session.release() };
  } catch (error) {
    const reason = `The model in ${folder} does not work as a sentence encoder: ${messageOf(error)}.`;
    throw new EncoderUnavailableError('model', reason, 'Export it to ONNX again, or name another.', error);
  }
}

/** Keeps the last token, which marks the end. */
function capped(ids: number[], maxTokens: number): number[] {
  return ids.length > maxTokens ? [...ids.slice(0, maxTokens - 1), ...ids.slice(-1)] : ids;
}

async function vectorOf(ids: number[], session: InferenceSession, runtime: Runtime): Promise<Float32Array> {
  const row = (values: BigInt64Array): Tensor => new runtime.Tensor('int64', values, [1, ids.length]);
  const inputs: Record<string, Tensor> = {
    input_ids: row(BigInt64Array.from(ids, BigInt)),
    attention_mask: row(new BigInt64Array(ids.length).fill(1n)),
    token_type_ids: row(new BigInt64Array(ids.length)),
  };
  const [name] = session.outputNames;
  const { data, dims, type } = (await session.run(inputs, [name]))[name];
  if (type !== 'float32') throw new Error(`it gives ${type}, not float32`);
  return unitMean(data as Float32Array, dims[dims.length - 1]);
}
