import { createHash } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { digestOf } from '../../support/digest';
import { EncoderUnavailableError } from './errors';

const TOKENIZER = 'tokenizer.json';
const TOKENIZER_CONFIG = 'tokenizer_config.json';
/** The names that exporters give the network, the quickest first. */
const NETWORKS = ['model_quantized.onnx', 'model_quint8_avx2.onnx', 'model_int8.onnx', 'model.onnx'].flatMap((name) => [
  `onnx/${name}`,
  name,
]);
const GIT_ID_LENGTH = 40;

/** Paths within the model's folder. */
export type ModelFiles = [network: string, tokenizer: string, tokenizerConfig?: string];

/** The files to use, of those that a folder or a repository has. */
export function modelFilesOf(place: string, has: (path: string) => boolean): ModelFiles {
  const network = NETWORKS.find(has);
  if (network && has(TOKENIZER)) {
    return has(TOKENIZER_CONFIG) ? [network, TOKENIZER, TOKENIZER_CONFIG] : [network, TOKENIZER];
  }
  throw new EncoderUnavailableError(
    'missing',
    `${place} has no ${network ? TOKENIZER : 'ONNX model'}.`,
    `Name a sentence encoder that has ${TOKENIZER}, and model.onnx or model_quantized.onnx beside it or in onnx/.`,
  );
}

export function modelFilesIn(folder: string): ModelFiles {
  return modelFilesOf(folder, (path) => existsSync(join(folder, path)));
}

async function hashOf(path: string, algorithm = 'sha256', prefix = ''): Promise<string> {
  const hash = createHash(algorithm).update(prefix);
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest('hex');
}

/** False too for a file that cannot be read. */
export async function hasChecksum(path: string, checksum: string): Promise<boolean> {
  try {
    if (checksum.length !== GIT_ID_LENGTH) return (await hashOf(path)) === checksum;
    return (await hashOf(path, 'sha1', `blob ${(await stat(path)).size}\0`)) === checksum;
  } catch {
    return false;
  }
}

/** Names a model by its content, so that a copy in another folder has the same digest. */
export async function modelDigestOf(folder: string): Promise<string> {
  const paths = modelFilesIn(folder).filter((path) => path !== undefined);
  try {
    return digestOf(await Promise.all(paths.map((path) => hashOf(join(folder, path)))));
  } catch (error) {
    const reason = `The encoder in ${folder} cannot be read.`;
    throw new EncoderUnavailableError('model', reason, 'Check its files and their permissions.', error);
  }
}
