import { indexOfHighest, ratio, sum } from '../../support/numbers';

export interface ClassMetrics {
  label: string;
  reviews: number;
  precision: number;
  recall: number;
  f1: number;
}

export interface CalibrationBin {
  reviews: number;
  mean_confidence: number;
  accuracy: number;
}

export interface ClassifierMetrics {
  reviews: number;
  accuracy: number;
  macro_f1: number;
  /** Expected calibration error over 15 bins of equal width. */
  calibration_error: number;
  classes: ClassMetrics[];
  /** `confusion[actual][predicted]`, in the order of `classes`. */
  confusion: number[][];
  /** The bins that hold any review. */
  calibration: CalibrationBin[];
}

const CALIBRATION_BINS = 15;

/** Gathers a classifier's answers one at a time, so that scoring a large file holds none of it. */
export class MetricsTally {
  private readonly confusion: number[][];
  private readonly bins = Array.from({ length: CALIBRATION_BINS }, () => ({ reviews: 0, confidence: 0, correct: 0 }));

  constructor(private readonly labels: readonly string[]) {
    this.confusion = labels.map(() => labels.map(() => 0));
  }

  add(actual: number, probabilities: Float32Array): void {
    const predicted = indexOfHighest(probabilities);
    this.confusion[actual][predicted]++;
    const bin = this.bins[Math.min(CALIBRATION_BINS - 1, Math.floor(probabilities[predicted] * CALIBRATION_BINS))];
    bin.reviews++;
    bin.confidence += probabilities[predicted];
    bin.correct += Number(predicted === actual);
  }

  result(): ClassifierMetrics {
    const { confusion } = this;
    const predictedCounts = this.labels.map((_, c) => sum(confusion.map((row) => row[c])));
    const classes = this.labels.map((label, c) => {
      const reviews = sum(confusion[c]);
      return {
        label,
        reviews,
        precision: ratio(confusion[c][c], predictedCounts[c]),
        recall: ratio(confusion[c][c], reviews),
        f1: ratio(2 * confusion[c][c], reviews + predictedCounts[c]),
      };
    });
    const bins = this.bins.filter((bin) => bin.reviews > 0);
    const reviews = sum(predictedCounts);
    const occurring = classes.filter((entry, c) => entry.reviews + predictedCounts[c] > 0);
    return {
      reviews,
      accuracy: ratio(sum(bins.map((bin) => bin.correct)), reviews),
      macro_f1: ratio(sum(occurring.map((entry) => entry.f1)), occurring.length),
      calibration_error: ratio(sum(bins.map((bin) => Math.abs(bin.confidence - bin.correct))), reviews),
      classes,
      confusion,
      calibration: bins.map((bin) => ({
        reviews: bin.reviews,
        mean_confidence: bin.confidence / bin.reviews,
        accuracy: bin.correct / bin.reviews,
      })),
    };
  }
}

export interface SentimentMetrics extends ClassifierMetrics {
  /** The mean of the two recalls. */
  balanced_accuracy: number;
  /** The area under the ROC curve; null unless both classes occur. */
  auc: number | null;
}

/** Steps of log-odds in which probabilities are counted for the AUC: fine enough for four digits. */
const AUC_STEPS = 8192;
const MAX_LOG_ODDS = 16;

export class SentimentTally extends MetricsTally {
  private readonly histograms = [new Float64Array(AUC_STEPS), new Float64Array(AUC_STEPS)];

  constructor() {
    super(['negative', 'positive']);
  }

  override add(actual: number, probabilities: Float32Array): void {
    super.add(actual, probabilities);
    const step = Math.floor((Math.log(probabilities[1] / probabilities[0]) / MAX_LOG_ODDS + 1) * (AUC_STEPS / 2));
    this.histograms[actual][Math.max(0, Math.min(AUC_STEPS - 1, step))]++;
  }

  override result(): SentimentMetrics {
    const metrics = super.result();
    const [negatives, positives] = this.histograms;
    let [negativesBelow, orderedPairs] = [0, 0];
    for (let step = 0; step < AUC_STEPS; step++) {
      orderedPairs += positives[step] * (negativesBelow + negatives[step] / 2);
      negativesBelow += negatives[step];
    }
    const pairs = negativesBelow * sum(positives);
    const recalls = metrics.classes.filter((entry) => entry.reviews > 0).map((entry) => entry.recall);
    return {
      ...metrics,
      balanced_accuracy: ratio(sum(recalls), recalls.length),
      auc: pairs ? orderedPairs / pairs : null,
    };
  }
}
