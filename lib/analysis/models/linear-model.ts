import type { WeightTable } from './weight-table';

/** Scores are `bias + weights · x`, where x is a review's scaled feature counts at unit length. */
export interface LinearModel {
  /** Rows as in a `WeightTable`. */
  cells: Float32Array;
  bias: Float32Array;
}

/** Writes the score of each class for a review's entries. */
export function scoreEntries(table: WeightTable, bias: Float32Array, entries: Int32Array, out: Float32Array): void {
  const shrink = unitScale(table.select(entries));
  table.sum();
  for (let c = 0; c < bias.length; c++) out[c] = bias[c] + shrink * table.vector[c];
}

/** What brings a vector of this squared length to length one. */
export function unitScale(squaredLength: number): number {
  return squaredLength > 0 ? 1 / Math.sqrt(squaredLength) : 0;
}

/** One model that scores like the mean of several, at the cost of one. */
export function averageModel(models: LinearModel[], width: number): LinearModel {
  const cells = new Float32Array(models[0].cells.length);
  const bias = new Float32Array(models[0].bias.length);
  for (const model of models) {
    for (let c = 0; c < bias.length; c++) bias[c] += model.bias[c] / models.length;
    for (let row = 0; row < cells.length; row += width) {
      const scale = model.cells[row + width - 1] / models.length;
      for (let c = 0; c < bias.length; c++) cells[row + c] += scale * model.cells[row + c];
      cells[row + width - 1] += scale;
    }
  }
  for (let row = 0; row < cells.length; row += width) {
    for (let c = 0; c < bias.length; c++) cells[row + c] /= cells[row + width - 1] || 1;
  }
  return { cells, bias };
}
