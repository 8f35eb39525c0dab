import { range } from '../../support/numbers';
import type { Corpus } from '../text/corpus';
import { type FeatureRows, featureRows } from '../text/feature-rows';
import { RECIPES, type RecipeName } from '../text/features';
import { calibrate, fitCalibration } from './calibration';
import type { ClassifierParameters } from './classifier';
import type { FitProblem, Fitted, Learner } from './fit';
import { type ClassifierMetrics, MetricsTally } from './metrics';
import { rowWidth } from './weight-table';

/** Runs `fitLinear`, here or on another thread. */
export type Fitter = (problem: FitProblem) => Promise<Fitted>;

/** Reviews with known classes, each in a fold. The three arrays run in step. */
export interface Examples {
  /** Positions in the corpus. */
  reviews: Int32Array;
  labels: Int32Array;
  folds: Int32Array;
  classes: string[];
  foldCount: number;
}

export interface CrossFitted {
  /** Its model `k` never saw fold `k`. */
  classifier: ClassifierParameters;
  heldOut: ClassifierMetrics;
  /** For each example, the probability of each class by the model that never saw it. */
  probabilities: Float32Array;
}

/** More classes need more words to tell them apart. Few keep the tables within the processor's caches. */
const FEATURES = { least: 65_000, perClass: 6500 };
/** Bounds a model at 24 MB however many classes it has. */
const MAX_CELLS = 6_000_000;

export function rowsFor(corpus: Corpus, examples: Examples, recipe: RecipeName): FeatureRows {
  const classes = examples.classes.length;
  const wanted = Math.max(FEATURES.least, FEATURES.perClass * classes);
  return featureRows(corpus, examples.reviews, RECIPES[recipe], Math.min(wanted, mostFeatures(classes)));
}

export function mostFeatures(classes: number): number {
  return Math.floor(MAX_CELLS / rowWidth(classes));
}

/** Fits a model per fold on all the other folds, and calibrates on what each held out. */
export async function crossFit(
  examples: Examples,
  design: Pick<FitProblem, 'rows' | 'recipe' | 'seed'> & { learner: Learner },
  fitter: Fitter,
): Promise<CrossFitted> {
  const { labels, folds, foldCount } = examples;
  const classes = examples.classes.length;
  const all = range(labels.length);
  const scores = new Float32Array(labels.length * classes);
  const models = await Promise.all(
    Array.from(range(foldCount), async (fold) => {
      const heldOutRows = all.filter((row) => folds[row] === fold);
      const trainRows = all.filter((row) => folds[row] !== fold);
      const seed = design.seed * foldCount + fold;
      const { model, heldOutScores } = await fitter({ ...design, seed, classes, labels, trainRows, heldOutRows });
      heldOutRows.forEach((row, i) => {
        scores.set(heldOutScores.subarray(i * classes, (i + 1) * classes), row * classes);
      });
      return model;
    }),
  );
  const featureCounts = all.map((row) => design.rows.starts[row + 1] - design.rows.starts[row]);
  const calibration = fitCalibration({ scores, featureCounts, labels, classes });
  const tally = new MetricsTally(examples.classes);
  for (const row of all) {
    const rowScores = scores.subarray(row * classes, (row + 1) * classes);
    calibrate(rowScores, featureCounts[row], calibration);
    tally.add(labels[row], rowScores);
  }
  const { recipe, rows } = design;
  return {
    classifier: { recipe, classes: examples.classes, features: rows.features, models, calibration },
    heldOut: tally.result(),
    probabilities: scores,
  };
}
