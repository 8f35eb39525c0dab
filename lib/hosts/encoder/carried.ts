import type { Encoder } from '../../analysis/encoder/encoder';
import type { EncoderName, EncoderShelf } from '../../workspace/ports';
import { shelfOf } from './shelf';

/** An encoder that was fetched when a deployment was made, so that a run needs no internet. */
export interface CarriedEncoder extends EncoderName {
  /** What a setting may call it, beside its name. */
  alias: string;
  /** Paths within its folder. */
  files: string[];
}

/** In the training container: the list, beside a folder for each digest. */
export const CARRIED_LIST = 'encoders/carried.json';

/** `folderOf` is asked only once something is to be encoded. */
export function carriedShelf<Carried extends CarriedEncoder>(
  carried: Carried[],
  folderOf: (encoder: Carried) => Promise<string>,
  encoderOf?: (name: EncoderName) => Encoder,
): EncoderShelf {
  const find = (name: string): Carried | undefined => carried.find((it) => [it.name, it.alias].includes(name));
  const lack = (name: string): string =>
    `The deployment carries no encoder "${name}". Name it as run.encoder, and deploy again with the network on.`;
  const { open } = shelfOf(async (name) => {
    const encoder = find(name);
    if (!encoder) throw new Error(lack(name));
    return { ...encoder, folder: await folderOf(encoder) };
  }, encoderOf);
  return { open, obtain: async (name) => find(name) ?? { reason: lack(name) } };
}
