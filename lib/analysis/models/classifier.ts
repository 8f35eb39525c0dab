import type { Corpus } from '../text/corpus';
import { EntryCounter } from '../text/entry-counter';
import type { FeatureSet } from '../text/feature-set';
import { RECIPES, type RecipeName } from '../text/features';
import { type Calibration, calibrate } from './calibration';
import { averageModel, type LinearModel, scoreEntries } from './linear-model';
import { rowWidth, WeightTable } from './weight-table';

/** What is stored of a classifier. */
export interface ClassifierParameters {
  recipe: RecipeName;
  classes: string[];
  features: FeatureSet;
  /** One per fold, or only their average where no fold needs to be held out. */
  models: LinearModel[];
  calibration: Calibration;
}

/** A calibrated linear classifier that owns its text handling, so training and serving cannot drift apart. */
export class Classifier {
  readonly classes: string[];
  private readonly counter: EntryCounter;
  private readonly scores: Float32Array;
  private readonly loaded = new Map<number | undefined, { table: WeightTable; bias: Float32Array }>();

  constructor(readonly parameters: ClassifierParameters) {
    this.classes = parameters.classes;
    this.scores = new Float32Array(this.classes.length);
    this.counter = new EntryCounter(parameters.features);
  }

  /** For each review, the probability of each class. With a fold, by the model that never saw that fold. */
  probabilities(corpus: Corpus, fold?: number): Float32Array[] {
    const { length } = this.classes;
    const all = this.probabilityTable(corpus, fold);
    const rows: Float32Array[] = [];
    for (let at = 0; at < all.length; at += length) rows.push(all.subarray(at, at + length));
    return rows;
  }

  /** The same in one array, review after review. */
  probabilityTable(corpus: Corpus, fold?: number): Float32Array {
    const { scores, parameters } = this;
    const { table, bias } = this.load(fold);
    const writer = RECIPES[parameters.recipe].writerFor(corpus);
    const all = new Float32Array(corpus.size * scores.length);
    for (let review = 0; review < corpus.size; review++) {
      const entries = this.counter.entriesOf(writer, review);
      scoreEntries(table, bias, entries, scores);
      calibrate(scores, entries.length, parameters.calibration);
      for (let c = 0; c < scores.length; c++) all[review * scores.length + c] = scores[c];
    }
    return all;
  }

  private load(fold: number | undefined): { table: WeightTable; bias: Float32Array } {
    let loaded = this.loaded.get(fold);
    if (loaded === undefined) {
      const { models, features, classes } = this.parameters;
      const { cells, bias } = fold === undefined ? averageModel(models, rowWidth(classes.length)) : models[fold];
      loaded = { table: new WeightTable(features.cells.length, classes.length), bias };
      loaded.table.cells.set(cells);
      this.loaded.set(fold, loaded);
    }
    return loaded;
  }
}
