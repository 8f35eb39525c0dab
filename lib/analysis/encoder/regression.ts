import { logistic } from '../../support/numbers';
import { seededRandom, shuffle } from '../../support/random';

export interface Case {
  /** Which features it has, each once, and their values. */
  features: readonly number[];
  values: readonly number[];
  isPositive: boolean;
  /** scikit-learn's `C`, for this case. */
  weight: number;
}

const MAX_PASSES = 40;
/** The largest change of a case's dual value at which the fit counts as done. */
const TOLERANCE = 1e-3;
const BISECTIONS = 24;

/**
 * Logistic regression by dual coordinate descent (Yu, Huang and Lin 2011), which needs few passes and no step size.
 * There is no intercept: add a constant feature.
 */
export function fitLogistic(cases: readonly Case[], featureCount: number): Float64Array {
  const weights = new Float64Array(featureCount);
  const duals = new Float64Array(cases.length);
  const order = cases.map((_, i) => i);
  const random = seededRandom(1);
  for (let pass = 0, change = Infinity; pass < MAX_PASSES && change > TOLERANCE; pass++) {
    change = 0;
    for (const i of shuffle(order, random)) {
      const move = improve(weights, cases[i], duals[i]);
      duals[i] += move;
      change = Math.max(change, Math.abs(move));
    }
  }
  return weights;
}

/** Moves a case's dual value to its optimum, which is its weight times the probability of the wrong answer. */
function improve(weights: Float64Array, { features, values, isPositive, weight }: Case, dual: number): number {
  const sign = isPositive ? 1 : -1;
  let margin = 0;
  let square = 0;
  for (let j = 0; j < features.length; j++) {
    margin += sign * weights[features[j]] * values[j];
    square += values[j] * values[j];
  }
  let low = 0;
  let high = weight;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (middle < weight * logistic(-margin - (middle - dual) * square)) low = middle;
    else high = middle;
  }
  const move = low - dual;
  for (let j = 0; j < features.length; j++) weights[features[j]] += sign * move * values[j];
  return move;
}
