import type { ClassifierMetrics, SentimentMetrics } from '../../analysis/models/metrics';
import { table } from '../../support/text-table';
import { count, plural } from '../../support/wording';
import type { ModelSummaries } from '../../workspace/summary';

const figure = (value: number): string => value.toFixed(3);

/** A line for each model. */
export function describeModels({ category, sentiment }: ModelSummaries): string[] {
  return [
    ...(category ? [`Category model, on held-out products: ${headlineOf(category.held_out)}`] : []),
    ...(sentiment ? [`Sentiment model, on held-out reviews: ${headlineOf(sentiment.held_out)}`] : []),
  ];
}

export function headlineOf(metrics: ClassifierMetrics | SentimentMetrics): string {
  const own =
    'auc' in metrics
      ? `balanced accuracy ${figure(metrics.balanced_accuracy)}${metrics.auc === null ? '' : `, AUC ${figure(metrics.auc)}`}`
      : `macro-F1 ${figure(metrics.macro_f1)}`;
  const calibration = `calibration error ${figure(metrics.calibration_error)}`;
  return `accuracy ${figure(metrics.accuracy)}, ${own}, ${calibration} (${plural(metrics.reviews, 'review')})`;
}

/** A row for each class, with the class that it is most often taken for. */
export function classTable({ classes, confusion }: ClassifierMetrics): string[] {
  const rows = classes.map(({ label, reviews, precision, recall, f1 }, actual) => {
    const mistakes = confusion[actual].map((times, predicted) => (predicted === actual ? 0 : times));
    const most = Math.max(...mistakes);
    const takenFor = most > 0 ? `${classes[mistakes.indexOf(most)].label} (${count(most)})` : '';
    return [label, count(reviews), figure(precision), figure(recall), figure(f1), takenFor];
  });
  return table([['', 'reviews', 'precision', 'recall', 'F1', 'most taken for'], ...rows]).map((line) => `  ${line}`);
}
