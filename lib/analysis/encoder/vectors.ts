/** For vectors of length 1, their cosine. Four sums run side by side, which is several times as fast as one. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let i = 0;
  for (; i + 3 < a.length; i += 4) {
    first += a[i] * b[i];
    second += a[i + 1] * b[i + 1];
    third += a[i + 2] * b[i + 2];
    fourth += a[i + 3] * b[i + 3];
  }
  for (; i < a.length; i++) first += a[i] * b[i];
  return first + second + third + fourth;
}

/** The mean of rows that lie end to end, scaled to length 1. */
export function unitMean(rows: Float32Array, width: number): Float32Array {
  const sum = new Float64Array(width);
  for (let start = 0; start < rows.length; start += width) {
    for (let i = 0; i < width; i++) sum[i] += rows[start + i];
  }
  const length = Math.sqrt(dot(sum, sum)) || 1;
  for (let i = 0; i < width; i++) sum[i] /= length;
  return new Float32Array(sum);
}
