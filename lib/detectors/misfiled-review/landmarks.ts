import { directionOf } from '../../analysis/encoder/geometry';
import type { Lens } from '../detector';
import { GENERIC, THINGS } from './anchors';

/** The written texts, as directions from the shop's centre. */
export interface Landmarks {
  generic: Float32Array[];
  things: Float32Array[];
  /** Towards things in general, and so away from what a narrow shop sells. */
  outside: Float32Array;
}

/** Each shard has a lens of its own, and a worker should place the texts only once for them all. */
let latest: Landmarks | undefined;

export async function landmarksOf(meaning: NonNullable<Lens['meaning']>): Promise<Landmarks> {
  // Another encoder or another centre would move the first text too.
  const [probe] = await meaning.place(GENERIC.slice(0, 1));
  if (latest?.generic[0].every((cell, i) => cell === probe[i])) return latest;
  const things = await meaning.place(THINGS);
  latest = { generic: await meaning.place(GENERIC), things, outside: directionOf(things) };
  return latest;
}
