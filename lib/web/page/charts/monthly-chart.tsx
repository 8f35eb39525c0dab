import type { JSX } from 'preact';
import { NO_VALUE, shortMonth } from '../format';
import { Chart } from './chart';
import { type ChartOption, monthAxis, monthTooltip } from './theme';

interface Props {
  months: string[];
  /** One or two, each with a value for every month. */
  series: { name: string; values: (number | null)[] }[];
  type: 'bar' | 'line';
  format: (value: number) => string;
  /** The ends of the value axis; from zero by default. */
  range?: { min: number; max: number };
}

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumFractionDigits: 1 });

export function MonthlyChart({ months, series, type, format, range }: Props): JSX.Element {
  const option = (): ChartOption => ({
    xAxis: monthAxis(months),
    yAxis: {
      type: 'value',
      minInterval: 1,
      splitNumber: 4,
      axisLabel: { formatter: (value: number) => COMPACT.format(value) },
      ...range,
    },
    tooltip: monthTooltip(months, (index) =>
      series.map(({ name, values }) => `${name}: ${values[index] === null ? NO_VALUE : format(values[index])}`),
    ),
    series: series.map(({ values }) =>
      type === 'bar'
        ? { type, data: values }
        : { type, data: values, connectNulls: true, showSymbol: months.length < 13 },
    ),
  });
  const names = series.map(({ name }) => name);
  return (
    <Chart
      label={`${names.join(' and ')} by month, ${shortMonth(months[0])} to ${shortMonth(months[months.length - 1])}`}
      option={option}
      legend={
        names.length > 1
          ? names.map((name, index) => ({ name, color: index ? 'second' : 'accent', shape: 'line' }))
          : undefined
      }
    />
  );
}
