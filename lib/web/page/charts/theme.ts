import type { EChartsOption, XAXisComponentOption } from 'echarts';
import { shortMonth } from '../format';

export type ChartOption = EChartsOption;

const COLORS = ['text', 'muted', 'line', 'surface', 'accent', 'pale', 'danger', 'second'] as const;

/** The style sheet's colours by name; ECharts cannot compute with CSS variables. */
export type Palette = Record<(typeof COLORS)[number], string>;

export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  return Object.fromEntries(COLORS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()])) as Palette;
}

export function chartTheme(palette: Palette): Record<string, unknown> {
  const axis = {
    axisLine: { lineStyle: { color: palette.line } },
    axisTick: { show: false },
    axisLabel: { color: palette.muted, hideOverlap: true },
    nameTextStyle: { color: palette.muted },
    splitLine: { lineStyle: { color: palette.line } },
  };
  return {
    animation: false,
    color: [palette.accent, palette.second],
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
    categoryAxis: axis,
    valueAxis: axis,
    grid: { left: 4, right: 16, top: 12, bottom: 28 },
    line: { showSymbol: false, symbol: 'circle' },
    bar: { barMaxWidth: 28 },
    // Drawn as SVG text, so that no name from the data is ever read as HTML.
    tooltip: {
      renderMode: 'richText',
      confine: true,
      backgroundColor: palette.surface,
      borderColor: palette.line,
      textStyle: { color: palette.text, fontSize: 12, lineHeight: 18 },
    },
  };
}

/** Long spans are labelled by year, short ones by month. */
export function monthAxis(months: string[]): XAXisComponentOption {
  const yearStep = Math.ceil(months.length / 120);
  const startsPeriod = (_: number, month: string): boolean =>
    month.endsWith('-01') && Number(month.slice(0, 4)) % yearStep === 0;
  const axisLabel =
    months.length > 24
      ? { interval: startsPeriod, formatter: (month: string) => month.slice(0, 4) }
      : { formatter: shortMonth };
  return { type: 'category', data: months, axisLabel };
}

/** A tooltip with the month's name and some lines about it. */
export function monthTooltip(months: string[], linesAt: (index: number) => string[]): ChartOption['tooltip'] {
  return {
    trigger: 'axis',
    formatter: (points) => {
      const { dataIndex } = [points].flat()[0];
      return [shortMonth(months[dataIndex]), ...linesAt(dataIndex)].join('\n');
    },
  };
}
