/** For vectors of length 1, their cosine. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The mean of rows that lie end to end, scaled to length 1. */
export function unitMean(rows: Float32Array, width: number): Float32Array {
  const sum = new Float64Array(width);
  for (let start = 0; start < rows.length; start += width) {
    for (let i = 0; i < width; i++) sum[i] += rows[start + i];
  }
  const length = Math.sqrt(dot(sum, sum)) || 1;
  return new Float32Array(sum.map((value) => value / length));
}
