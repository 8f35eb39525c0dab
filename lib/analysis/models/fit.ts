import { IntList } from '../../support/int-list';
import { range } from '../../support/numbers';
import { type Random, seededRandom, shuffle } from '../../support/random';
import { entriesOfRow, type FeatureRows } from '../text/feature-rows';
import { RECIPES, type RecipeName } from '../text/features';
import { softmax } from './calibration';
import { type LinearModel, scoreEntries, unitScale } from './linear-model';
import { WeightTable } from './weight-table';

/** How to fit a linear model: gradient descent on a loss, blended with naive Bayes. */
export interface Learner {
  /** `hinge` is a one-against-the-rest SVM with squared loss. `none` leaves naive Bayes alone. */
  loss: 'hinge' | 'logistic' | 'none';
  epochs: number;
  /** Falls to zero over the epochs. */
  learningRate: number;
  /** The share of a review's features hidden at each step. */
  dropout: number;
  /** The L2 penalty over the whole training set: one over scikit-learn's `C`. */
  penalty: number;
  /** How strongly a feature is scaled by what it tells about the class; 0 is plain TF-IDF. */
  supervision: number;
  /** The weight of naive Bayes in the blend. */
  bayes: number;
  /** Whether each class counts equally, however few reviews it has. */
  balanced: boolean;
}

/** Plain data, so that it can go to a worker thread. */
export interface FitProblem {
  rows: FeatureRows;
  recipe: RecipeName;
  classes: number;
  labels: Int32Array;
  trainRows: Int32Array;
  heldOutRows: Int32Array;
  learner: Learner;
  seed: number;
}

export interface Fitted {
  model: LinearModel;
  /** A score per class for each held-out row. */
  heldOutScores: Float32Array;
}

/** Reviews' worth of the class prior that a feature's own counts are smoothed with. */
const SMOOTHING = 20;
/** Small samples get more epochs, up to this many steps, or they would stop far from the optimum. */
const MIN_STEPS = 20_000;
const MAX_EPOCHS = 30;
/** The bias is in every review, so it needs far smaller steps than a word does. */
const BIAS_RATE = 0.02;
/** Weights are held divided by the decay, and would overflow if it fell much further. */
const MIN_DECAY = 1e-9;
const MIN_RUNS = 5000;
const MAX_RUN_LENGTH = 16;

export function fitLinear(problem: FitProblem): Fitted {
  const { rows, classes, heldOutRows } = problem;
  const table = new WeightTable(rows.groups.length, classes);
  const shares = new Float64Array(classes);
  for (const row of problem.trainRows) shares[problem.labels[row]] += 1 / problem.trainRows.length;

  const bayes = scaleFeatures(table, problem, shares);
  const bias = problem.learner.loss === 'none' ? new Float32Array(classes) : descend(table, problem, shares);
  for (let cell = 0; cell < bayes.length; cell++) table.cells[cell] += problem.learner.bayes * bayes[cell];

  const heldOutScores = new Float32Array(heldOutRows.length * classes);
  heldOutRows.forEach((row, i) => {
    scoreEntries(table, bias, entriesOfRow(rows, row), heldOutScores.subarray(i * classes));
  });
  return { model: { cells: table.cells.slice(), bias }, heldOutScores };
}

/**
 * Sets each feature's scale: its group's weight, its inverse document frequency, and a power of how far its
 * classes diverge from the prior. Gives the naive Bayes log-ratios, laid out like the table's cells.
 */
function scaleFeatures(table: WeightTable, problem: FitProblem, shares: Float64Array): Float32Array {
  const { rows, classes, labels, trainRows, learner } = problem;
  const { width } = table;
  for (const row of trainRows) table.tally(entriesOfRow(rows, row), labels[row]);
  const cells = table.cells.slice();
  table.cells.fill(0);
  const { groupWeights } = RECIPES[problem.recipe];
  rows.groups.forEach((group, feature) => {
    const first = feature * width;
    let reviews = 0;
    for (let c = 0; c < classes; c++) reviews += cells[first + c];
    if (reviews === 0) return;
    const unseenRatio = Math.log(SMOOTHING / (reviews + SMOOTHING));
    let divergence = 0;
    for (let c = 0; c < classes; c++) {
      const share = (cells[first + c] + SMOOTHING * shares[c]) / (reviews + SMOOTHING);
      cells[first + c] = cells[first + c] === 0 ? unseenRatio : Math.log(share / shares[c]);
      divergence += share * cells[first + c];
    }
    const rarity = 1 + Math.log(trainRows.length / reviews);
    table.cells[first + width - 1] = groupWeights[group] * rarity * (divergence + 0.01) ** learner.supervision;
  });
  return cells;
}

/** Stochastic gradient descent on the table's weights. Gives the bias. */
function descend(table: WeightTable, problem: FitProblem, shares: Float64Array): Float32Array {
  const { rows, classes, labels, trainRows, learner } = problem;
  const { vector } = table;
  const random = seededRandom(problem.seed);
  const epochs = Math.max(learner.epochs, Math.min(MAX_EPOCHS, Math.ceil(MIN_STEPS / trainRows.length)));
  const toGradient = learner.loss === 'hinge' ? hingeGradient : logisticGradient;
  const bias = new Float32Array(classes).fill(learner.loss === 'hinge' && classes > 2 ? -1 : 0);
  const dropoutGain = 1 / Math.sqrt(1 - learner.dropout);
  // The penalty shrinks all weights alike, so it is kept as one factor and applied at the end.
  let decay = 1;
  let stepsLeft = epochs * trainRows.length;

  for (let epoch = 0; epoch < epochs; epoch++) {
    for (const row of shuffledRuns(trainRows, random)) {
      const squaredLength = table.select(entriesOfRow(rows, row), learner.dropout, (random() * 2 ** 32) | 0);
      const gain = dropoutGain * unitScale(squaredLength);
      table.sum();
      for (let c = 0; c < classes; c++) vector[c] = bias[c] + decay * gain * vector[c];
      toGradient(vector, classes, labels[row]);

      const rate = (learner.learningRate * stepsLeft--) / (epochs * trainRows.length);
      const step = learner.balanced ? rate * classWeight(shares[labels[row]], classes) : rate;
      decay /= 1 + (rate * learner.penalty) / trainRows.length;
      for (let c = 0; c < classes; c++) {
        bias[c] += BIAS_RATE * step * vector[c];
        vector[c] *= (step * gain) / decay;
      }
      table.add();
      if (decay > MIN_DECAY) continue;
      table.scaleWeights(decay);
      decay = 1;
    }
  }
  if (decay !== 1) table.scaleWeights(decay);
  return bias;
}

/** The rows in a random order. Many move in short runs, since a row that follows its neighbour is already in cache. */
function shuffledRuns(rows: Int32Array, random: Random): Int32Array {
  const length = Math.min(MAX_RUN_LENGTH, Math.ceil(rows.length / MIN_RUNS));
  const order = new IntList(rows.length);
  for (const run of shuffle(range(Math.ceil(rows.length / length)), random)) {
    order.append(rows.subarray(run * length, (run + 1) * length));
  }
  return order.view();
}

/** Capped, since one huge step for a very rare class would undo the rest. */
function classWeight(share: number, classes: number): number {
  return Math.min(5, 1 / (classes * share));
}

/** Both turn scores, in place, into the direction that lowers the loss. */
function hingeGradient(scores: Float32Array, classes: number, label: number): void {
  for (let c = 0; c < classes; c++) scores[c] = c === label ? Math.max(0, 1 - scores[c]) : Math.min(0, -1 - scores[c]);
}

function logisticGradient(scores: Float32Array, classes: number, label: number): void {
  softmax(scores, classes);
  for (let c = 0; c < classes; c++) scores[c] = (c === label ? 1 : 0) - scores[c];
}
