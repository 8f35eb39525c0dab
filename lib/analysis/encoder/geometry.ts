import { dot } from './vectors';

export function meanVector(vectors: readonly Float32Array[]): Float32Array {
  const mean = new Float32Array(vectors[0].length);
  for (const vector of vectors) addScaled(mean, vector, 1 / vectors.length);
  return mean;
}

/** In place. */
export function addScaled(to: Float32Array, vector: Float32Array, scale: number): Float32Array {
  for (let i = 0; i < to.length; i++) to[i] += scale * vector[i];
  return to;
}

export function unit(vector: Float32Array): Float32Array {
  return addScaled(new Float32Array(vector.length), vector, 1 / (Math.sqrt(dot(vector, vector)) || 1));
}

/** The direction from a centre. Seen from a shop's own, what all its sentences share, such as the product, is gone. */
export function centred(vector: Float32Array, centre: Float32Array): Float32Array {
  return unit(addScaled(vector.slice(), centre, -1));
}

export const directionOf = (vectors: readonly Float32Array[]): Float32Array => unit(meanVector(vectors));

/** Rows that lie end to end, as a model stores them. */
export function joinRows(rows: readonly Float32Array[]): Float32Array {
  const all = new Float32Array(rows.length * (rows[0]?.length ?? 0));
  for (const [i, row] of rows.entries()) all.set(row, i * row.length);
  return all;
}

export function splitRows(all: Float32Array, width: number): Float32Array[] {
  return Array.from({ length: all.length / width }, (_, i) => all.subarray(i * width, (i + 1) * width));
}
