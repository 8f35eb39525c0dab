import { BarChart, LineChart, ScatterChart } from 'echarts/charts';
import { GridComponent, MarkAreaComponent, MarkLineComponent, TooltipComponent } from 'echarts/components';
import { init, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type ChartOption, chartTheme, type Palette, readPalette } from './theme';

use([
  BarChart,
  LineChart,
  ScatterChart,
  GridComponent,
  MarkAreaComponent,
  MarkLineComponent,
  TooltipComponent,
  SVGRenderer,
]);

export interface LegendEntry {
  name: string;
  color: keyof Palette;
  shape: 'line' | 'dashes' | 'dot';
}

interface Props {
  /** What the chart shows, for those who cannot see it. */
  label: string;
  option: (palette: Palette) => ChartOption;
  legend?: LegendEntry[];
  tall?: boolean;
}

/** A chart that follows its box's size and the light or dark scheme. Its legend is HTML, so that it can wrap. */
export function Chart({ label, option, legend, tall }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = box.current as HTMLDivElement;
    const chart = init(element, null, { renderer: 'svg' });
    const draw = (): void => {
      const palette = readPalette();
      chart.setTheme(chartTheme(palette));
      chart.setOption(option(palette), true);
    };
    const scheme = matchMedia('(prefers-color-scheme: dark)');
    const resizes = new ResizeObserver(() => chart.resize());
    // A theme can be set only on a chart that has an option.
    chart.setOption({});
    draw();
    scheme.addEventListener('change', draw);
    resizes.observe(element);
    return () => {
      scheme.removeEventListener('change', draw);
      resizes.disconnect();
      chart.dispose();
    };
  }, [option]);

  return (
    <div>
      <div ref={box} class={tall ? 'chart tall' : 'chart'} role="img" aria-label={label} />
      {legend && (
        <ul class="legend">
          {legend.map(({ name, color, shape }) => (
            <li key={name}>
              <span class={shape} style={{ color: `var(--${color})` }} />
              {name}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
