import type { Encoder, Encoders } from '../../analysis/encoder/encoder';
import type { EncoderName, EncoderShelf } from '../../workspace/ports';
import { isEncoderUnavailable } from './errors';
import { keptVectors } from './kept-vectors';
import type { ObtainedEncoder } from './obtain';
import { openEncoder } from './onnx-encoder';
import { vocabularyIn } from './vocabulary';

/** Where a host finds an encoder's files. */
export type EncoderSource = (name: string) => Promise<ObtainedEncoder>;

/** A thread or a warm Lambda loads a model once. */
const loaded = new Map<string, Promise<Encoder>>();

/** Encodes on this thread. */
export function encoderFrom(source: EncoderSource, { name, digest }: EncoderName): Encoder {
  const load = async (): Promise<Encoder> => {
    const found = await source(name);
    if (found.digest === digest) return openEncoder(found.folder);
    throw new Error(`The encoder ${name} has changed since the models were trained. Train them again with --retrain.`);
  };
  return {
    async encode(sentences) {
      if (sentences.length === 0) return [];
      const loading = loaded.get(digest) ?? load();
      loaded.set(digest, loading);
      loading.catch(() => loaded.delete(digest));
      return (await loading).encode(sentences);
    },
  };
}

/** `encoderOf` may spread the work over threads. */
export function shelfOf(
  source: EncoderSource,
  encoderOf = (name: EncoderName): Encoder => encoderFrom(source, name),
): EncoderShelf {
  return {
    obtain: (name) =>
      source(name).catch((error) => {
        if (!isEncoderUnavailable(error)) throw error;
        return { reason: error.message };
      }),
    open(name): Encoders {
      const reviews = encoderOf(name);
      return {
        reviews,
        fixed: keptVectors(reviews, name.digest),
        vocabulary: async () => vocabularyIn((await source(name.name)).folder),
      };
    },
  };
}
