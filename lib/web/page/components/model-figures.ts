import type { ClassifierMetrics } from '../../../analysis/models/metrics';
import { percent, plural } from '../../../support/wording';
import type { Figure } from './layout';

export function accuracyFigure({ accuracy, reviews }: ClassifierMetrics): Figure {
  return { label: 'Accuracy', value: percent(accuracy, 1), note: `On ${plural(reviews, 'held-out review')}` };
}

export function calibrationFigure({ calibration_error }: ClassifierMetrics): Figure {
  return { label: 'Calibration error', value: calibration_error.toFixed(3), note: 'Lower is better' };
}
