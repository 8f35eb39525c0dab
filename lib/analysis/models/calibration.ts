/**
 * Turns scores into probabilities by a softmax over `coefficients · terms`. The terms of a class are its margin; the
 * margin times the log of the review's length, since scores are of unit-length vectors and three words must not
 * claim the certainty of three hundred; and the log of the class's share of the reviews.
 */
export interface Calibration {
  coefficients: number[];
  logShares: number[];
}

const TERMS = 3;

/** Held-out rows: `classes` scores each, how many features each has, and its true class. */
export interface ScoredRows {
  scores: Float32Array;
  featureCounts: Int32Array;
  labels: Int32Array;
  classes: number;
}

/** In place, on the first `length` values. */
export function softmax(values: Float32Array, length: number): void {
  let highest = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < length; i++) highest = Math.max(highest, values[i]);
  let total = 0;
  for (let i = 0; i < length; i++) {
    values[i] = Math.exp(values[i] - highest);
    total += values[i];
  }
  for (let i = 0; i < length; i++) values[i] /= total;
}

/** In place, on one review's scores. */
export function calibrate(scores: Float32Array, featureCount: number, { coefficients, logShares }: Calibration): void {
  const slope = coefficients[0] + coefficients[1] * Math.log1p(featureCount);
  for (let c = 0; c < logShares.length; c++) scores[c] = slope * marginOf(scores[c]) + coefficients[2] * logShares[c];
  softmax(scores, logShares.length);
}

/**
 * A hinge loss puts "not this class" at -1, and its scores grow with the probability itself, not with its log. This
 * flattens them far from -1 and keeps their order. Without it the calibration error is several times as large.
 */
function marginOf(score: number): number {
  const x = score + 1;
  return x / Math.sqrt(1 + x * x) + 0.1 * x;
}

/** Three numbers need no more rows than this. */
const MAX_ROWS = 12_000;
/** Keeps the fit finite where the scores separate the classes perfectly. */
const RIDGE = 0.05;
const MAX_STEPS = 25;

/** Maximum likelihood by Newton's method. */
export function fitCalibration({ scores, featureCounts, labels, classes }: ScoredRows): Calibration {
  const counts = new Array<number>(classes).fill(1);
  for (const label of labels) counts[label]++;
  const logShares = counts.map((count) => Math.log(count / (labels.length + classes)));
  const coefficients = new Array<number>(TERMS).fill(0);
  const stride = Math.ceil(labels.length / MAX_ROWS);
  const probabilities = new Float32Array(classes);
  const terms = new Float64Array(classes * TERMS);

  for (let step = 0; step < MAX_STEPS; step++) {
    const gradient = coefficients.map((value) => -RIDGE * value);
    const curvature = coefficients.map((_, i) => coefficients.map((_, j) => (i === j ? RIDGE : 0)));
    for (let row = 0; row < labels.length; row += stride) {
      const logLength = Math.log1p(featureCounts[row]);
      for (let c = 0; c < classes; c++) {
        probabilities[c] = scores[row * classes + c];
        terms[c * TERMS] = marginOf(probabilities[c]);
        terms[c * TERMS + 1] = terms[c * TERMS] * logLength;
        terms[c * TERMS + 2] = logShares[c];
      }
      calibrate(probabilities, featureCounts[row], { coefficients, logShares });
      addRow(gradient, curvature, probabilities, terms, labels[row]);
    }
    const change = solve(curvature, gradient);
    const size = Math.hypot(...change);
    // A long step can overshoot into a flat region, from which Newton's method does not return.
    for (let i = 0; i < TERMS; i++) coefficients[i] += change[i] / Math.max(1, size / 2);
    if (size < 0.02) break;
  }
  return { coefficients, logShares };
}

const means = new Float64Array(TERMS);

/** One row's part in the gradient and curvature of the log-likelihood: its terms' mean and covariance. */
function addRow(
  gradient: number[],
  curvature: number[][],
  probabilities: Float32Array,
  terms: Float64Array,
  label: number,
): void {
  for (let i = 0; i < TERMS; i++) {
    means[i] = 0;
    for (let c = 0; c < probabilities.length; c++) means[i] += probabilities[c] * terms[c * TERMS + i];
    gradient[i] += terms[label * TERMS + i] - means[i];
    for (let j = 0; j <= i; j++) {
      let covariance = 0;
      for (let c = 0; c < probabilities.length; c++) {
        covariance += probabilities[c] * (terms[c * TERMS + i] - means[i]) * (terms[c * TERMS + j] - means[j]);
      }
      curvature[i][j] += covariance;
      curvature[j][i] = curvature[i][j];
    }
  }
}

/** Gauss-Jordan elimination; the matrix is positive definite, so no pivot is zero. */
function solve(matrix: number[][], target: number[]): number[] {
  let rows = matrix.map((row, i) => [...row, target[i]]);
  for (let i = 0; i < rows.length; i++) {
    const pivot = rows[i].map((value) => value / rows[i][i]);
    rows = rows.map((row, r) => (r === i ? pivot : row.map((value, j) => value - row[i] * pivot[j])));
  }
  return rows.map((row) => row[rows.length]);
}
