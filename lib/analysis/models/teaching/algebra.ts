import { addScaled, meanVector } from '../../encoder/geometry';
import { dot } from '../../encoder/vectors';

/** Copies of the rows, less their mean. */
export function lessMean(rows: readonly Float32Array[]): Float32Array[] {
  if (rows.length === 0) return [];
  const mean = meanVector(rows);
  return rows.map((row) => addScaled(row.slice(), mean, -1));
}

/** For each row, its place along each direction, in standard deviations of the rows. The rows should be centred. */
export function standardScores(rows: readonly Float32Array[], directions: Float32Array[]): Float32Array[] {
  const scores = rows.map(() => new Float32Array(directions.length));
  const squares = new Float64Array(directions.length);
  rows.forEach((row, i) => {
    for (let c = 0; c < directions.length; c++) {
      scores[i][c] = dot(row, directions[c]);
      squares[c] += scores[i][c] ** 2;
    }
  });
  const deviations = squares.map((total) => Math.sqrt(total / rows.length) || 1);
  for (const row of scores) for (let c = 0; c < row.length; c++) row[c] /= deviations[c];
  return scores;
}

/** Solves `(XᵀX + ridge · I) w = target` for each target, where X has the given rows. By Cholesky's method. */
export function solveRidge(rows: readonly Float32Array[], ridge: number, targets: Float32Array[]): Float32Array[] {
  const size = rows[0].length;
  const columns = Array.from({ length: size }, () => new Float32Array(rows.length));
  rows.forEach((row, r) => {
    for (let i = 0; i < size; i++) columns[i][r] = row[i];
  });
  const lower = columns.map(() => new Float64Array(size));
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = dot(columns[i], columns[j]);
      for (let k = 0; k < j; k++) rest -= lower[i][k] * lower[j][k];
      lower[i][j] = i === j ? Math.sqrt(rest + ridge) : rest / lower[j][j];
    }
  }
  return targets.map((target) => {
    const solution = Float64Array.from(target);
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < i; k++) solution[i] -= lower[i][k] * solution[k];
      solution[i] /= lower[i][i];
    }
    for (let i = size - 1; i >= 0; i--) {
      for (let k = i + 1; k < size; k++) solution[i] -= lower[k][i] * solution[k];
      solution[i] /= lower[i][i];
    }
    return Float32Array.from(solution);
  });
}
