import { sumBy } from '../../../support/numbers';
import { meanVector } from '../../encoder/geometry';
import { dot } from '../../encoder/vectors';
import { featureOf } from '../../text/entry-counter';
import { entriesOfRow } from '../../text/feature-rows';
import { RECIPES } from '../../text/features';
import type { FitProblem, Fitted } from '../fit';
import { type LinearModel, scoreEntries, unitScale } from '../linear-model';
import { WeightTable } from '../weight-table';
import { lessMean } from './algebra';
import { type ClassScores, classScores } from './class-scores';
import type { Lesson } from './lesson';

// The constants were chosen on training rows of MARC; see docs/methods/models.md.

/** In standard deviations. A word's score for a class fades out below this, where it is mostly noise. */
const WORD_FLOOR = 0.4;
/** A feature's scale grows with its strongest weight plus this, so that words with no subject dilute a review less. */
const LEAST_STRENGTH = 0.2;
/** The L2 penalty on how far the weights move from those that the words' vectors gave. */
const PENALTY = 0.7;
const EPOCHS = 5;
/** How much the model of words alone counts beside the student. */
const PLAIN_WEIGHT = 0.7;
/** Brings the scores to the range of a hinge loss, around -1, which calibration expects. */
const MARGIN_SCALE = 0.15;

/** An ordinary linear model that imitates the encoder, blended with `plain`, which was fitted on the same problem. */
export function taught(plain: LinearModel, problem: FitProblem, lesson: Lesson): Fitted {
  const { rows, classes, heldOutRows } = problem;
  const scores = classScores(problem, lesson);
  const table = new WeightTable(rows.groups.length, classes);
  weighWords(table, problem, scores.words);
  scaleFeatures(table, problem);
  const bias = matchRange(table, problem, scores.reviews);
  imitate(table, bias, problem, scores.reviews);
  blend(table, bias, problem, plain);

  const heldOutScores = new Float32Array(heldOutRows.length * classes);
  heldOutRows.forEach((row, i) => {
    scoreEntries(table, bias, entriesOfRow(rows, row), heldOutScores.subarray(i * classes));
  });
  return { model: { cells: table.cells.slice(), bias }, heldOutScores };
}

/** Adds each word's weights to the rows of its features, and counts the words in each row's last cell. */
function weighWords({ cells, width }: WeightTable, { classes }: FitProblem, words: ClassScores['words']): void {
  const weights = new Float32Array(classes);
  for (const { word, scores } of words) {
    let mean = 0;
    for (let c = 0; c < classes; c++) {
      weights[c] = Math.log1p(Math.exp(2 * (scores[c] - WORD_FLOOR))) / 2;
      mean += weights[c] / classes;
    }
    for (const feature of word.features) {
      for (let c = 0; c < classes; c++) cells[feature * width + c] += weights[c] - mean;
      cells[feature * width + width - 1]++;
    }
  }
}

/** Turns those sums into means, and the counts into scales. A feature that no word or training row has stays at 0. */
function scaleFeatures({ cells, width }: WeightTable, { rows, recipe, classes, trainRows }: FitProblem): void {
  const reviews = new Int32Array(rows.groups.length);
  for (const row of trainRows) for (const entry of entriesOfRow(rows, row)) reviews[featureOf(entry)]++;
  rows.groups.forEach((group, feature) => {
    const first = feature * width;
    const words = cells[first + width - 1];
    if (words === 0 && reviews[feature] === 0) return;
    let strength = 0;
    for (let c = 0; c < classes; c++) {
      cells[first + c] /= words || 1;
      strength = Math.max(strength, cells[first + c]);
    }
    const rarity = 1 + Math.log(trainRows.length / (reviews[feature] || 1));
    cells[first + width - 1] = RECIPES[recipe].groupWeights[group] * rarity * Math.sqrt(strength + LEAST_STRENGTH);
  });
}

/** Scales all weights by the one factor that brings the reviews' scores nearest the targets. Gives the bias. */
function matchRange(
  table: WeightTable,
  { rows, classes, trainRows }: FitProblem,
  targets: Float32Array[],
): Float32Array {
  const noBias = new Float32Array(classes);
  const scores = Array.from(trainRows, (row) => {
    const ofRow = new Float32Array(classes);
    scoreEntries(table, noBias, entriesOfRow(rows, row), ofRow);
    return ofRow;
  });
  let [agreement, squares] = [0, 0];
  lessMean(scores).forEach((ofRow, i) => {
    agreement += dot(ofRow, targets[i]);
    squares += dot(ofRow, ofRow);
  });
  const factor = agreement > 0 ? agreement / squares : 0;
  table.scaleWeights(factor);
  return meanVector(scores).map((mean) => -factor * mean);
}

/** Ridge regression on what the weights still miss of the targets, by dual coordinate descent. It teaches context. */
function imitate(table: WeightTable, bias: Float32Array, problem: FitProblem, targets: Float32Array[]): void {
  const { rows, classes, trainRows } = problem;
  const { vector } = table;
  const duals = targets.map(() => new Float32Array(classes));
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    trainRows.forEach((row, i) => {
      const gain = unitScale(table.select(entriesOfRow(rows, row)));
      table.sum();
      for (let c = 0; c < classes; c++) {
        const step = (targets[i][c] - bias[c] - gain * vector[c] - PENALTY * duals[i][c]) / (1 + PENALTY);
        duals[i][c] += step;
        vector[c] = gain * step;
      }
      table.add();
    });
  }
}

/** A model has one scale for each feature, so the plain model's weights are restated in the student's. */
function blend(table: WeightTable, bias: Float32Array, problem: FitProblem, plain: LinearModel): void {
  const { rows, classes, trainRows } = problem;
  const { cells, width } = table;
  const plainTable = new WeightTable(rows.groups.length, classes);
  plainTable.cells.set(plain.cells);
  const [length, plainLength] = [table, plainTable].map((each) =>
    sumBy([...trainRows], (row) => Math.sqrt(each.select(entriesOfRow(rows, row)))),
  );
  for (let first = 0; first < cells.length; first += width) {
    const [scale, plainScale] = [cells[first + width - 1], plain.cells[first + width - 1]];
    const weight = plainScale > 0 ? (PLAIN_WEIGHT * (plainScale / plainLength)) / (scale / length) : 0;
    for (let cell = first; cell < first + classes; cell++) {
      cells[cell] = MARGIN_SCALE * (cells[cell] + weight * plain.cells[cell]);
    }
  }
  for (let c = 0; c < classes; c++) bias[c] = MARGIN_SCALE * (bias[c] + PLAIN_WEIGHT * (plain.bias[c] + 1)) - 1;
}
