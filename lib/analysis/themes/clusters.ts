import { directionOf } from '../encoder/geometry';
import { VectorTable } from '../encoder/vector-table';

/** Sentences that say one thing. */
export interface Cluster {
  middle: Float32Array;
  /** Places among the vectors, the nearest to the middle first. */
  members: number[];
}

export interface ClusterShape {
  /** The cosine with a seed, and then with the middle, that makes a member. */
  nearSeed: number;
  nearMiddle: number;
  minMembers: number;
}

const SHIFTS = 2;
/** A cluster repeats a larger one that has this share of its members. */
const REPEATED = 0.5;

/** Moves from each seed to the middle of its neighbours (mean shift). Largest first, and no two alike. */
export function clustersOf(vectors: readonly Float32Array[], seeds: Iterable<number>, shape: ClusterShape): Cluster[] {
  const table = new VectorTable(vectors);
  const around = (middle: Float32Array, least: number): number[] => {
    const cosines = table.dots(middle);
    const members: number[] = [];
    for (let i = 0; i < cosines.length; i++) if (cosines[i] >= least) members.push(i);
    return members.sort((a, b) => cosines[b] - cosines[a]);
  };
  const found: Cluster[] = [];
  for (const seed of seeds) {
    let cluster = { middle: vectors[seed], members: around(vectors[seed], shape.nearSeed) };
    for (let shift = 0; shift < SHIFTS && cluster.members.length > 1; shift++) {
      const middle = directionOf(cluster.members.map((i) => vectors[i]));
      cluster = { middle, members: around(middle, shape.nearMiddle) };
    }
    if (cluster.members.length >= shape.minMembers) found.push(cluster);
  }

  const isTaken = new Uint8Array(vectors.length);
  return found
    .sort((a, b) => b.members.length - a.members.length)
    .filter(({ members }) => {
      if (members.filter((i) => isTaken[i]).length >= REPEATED * members.length) return false;
      for (const i of members) isTaken[i] = 1;
      return true;
    });
}
