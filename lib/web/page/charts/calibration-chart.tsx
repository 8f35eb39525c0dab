import type { JSX } from 'preact';
import type { CalibrationBin } from '../../../analysis/models/metrics';
import { percent, plural } from '../../../support/wording';
import { Chart } from './chart';
import type { ChartOption, Palette } from './theme';

const SHARE_AXIS = {
  type: 'value',
  min: 0,
  max: 1,
  interval: 0.25,
  nameLocation: 'middle',
  axisLabel: { formatter: (share: number) => percent(share) },
} as const;

function describe({ reviews, mean_confidence, accuracy }: CalibrationBin): string {
  return `${plural(reviews, 'review')}: ${percent(mean_confidence)} sure, ${percent(accuracy)} right`;
}

export function CalibrationChart({ bins }: { bins: CalibrationBin[] }): JSX.Element {
  const largest = Math.max(...bins.map((bin) => bin.reviews));
  const option = (palette: Palette): ChartOption => ({
    xAxis: { ...SHARE_AXIS, name: 'How sure the model was', nameGap: 28 },
    yAxis: { ...SHARE_AXIS, name: 'How often it was right', nameGap: 44 },
    tooltip: { trigger: 'item', formatter: (point) => describe(bins[[point].flat()[0].dataIndex]) },
    series: [
      {
        type: 'line',
        silent: true,
        data: [0, 1].map((end) => [end, end]),
        lineStyle: { color: palette.muted, type: 'dashed', width: 1 },
      },
      {
        type: 'scatter',
        color: palette.accent,
        data: bins.map((bin) => ({
          value: [bin.mean_confidence, bin.accuracy],
          symbolSize: 6 + 14 * Math.sqrt(bin.reviews / largest),
        })),
      },
    ],
  });
  return (
    <Chart
      tall
      label={`Calibration. ${bins.map(describe).join('; ')}`}
      option={option}
      legend={[
        { name: 'Reviews (larger is more)', color: 'accent', shape: 'dot' },
        { name: 'Perfect calibration', color: 'muted', shape: 'dashes' },
      ]}
    />
  );
}
