import type { LineSeriesOption } from 'echarts';
import type { JSX } from 'preact';
import type { MonthOfRatings } from '../../../analysis/products/timeline';
import type { Finding } from '../../../detectors/kinds';
import { sumBy } from '../../../support/numbers';
import { monthName, plural } from '../../../support/wording';
import type { ProductDigest } from '../../../workspace/product-table';
import { categoryLabel, shortMonth, stars } from '../format';
import { monthSpan, totalsByMonth, weightedMean } from '../months';
import type { Report } from '../report';
import { Chart, type LegendEntry } from './chart';
import { type ChartOption, monthAxis, monthTooltip, type Palette } from './theme';

const SMOOTHED_REVIEWS = 40;

/** The mean of the months around each one, widened until it rests on enough reviews to be steady. */
function smoothed(months: Pick<MonthOfRatings, 'reviews' | 'mean_stars'>[]): (number | null)[] {
  return months.map((month, index) => {
    if (month.mean_stars === null) return null;
    let near = [month];
    for (let reach = 1; near.length < months.length && sumBy(near, (m) => m.reviews) < SMOOTHED_REVIEWS; reach++) {
      near = months.slice(Math.max(0, index - reach), index + reach + 1);
    }
    return weightedMean(
      near,
      (m) => m.mean_stars,
      (m) => m.reviews,
    );
  });
}

/** Shades the time from the change on. */
function changeMark(months: string[], since: string, palette: Palette): LineSeriesOption {
  const start = months.find((month) => month >= since.slice(0, 7)) ?? months[months.length - 1];
  const align = months.indexOf(start) > months.length / 2 ? 'right' : 'left';
  return {
    type: 'line',
    markArea: { silent: true, itemStyle: { color: palette.danger, opacity: 0.07 }, data: [[{ xAxis: start }, {}]] },
    markLine: {
      silent: true,
      symbol: 'none',
      lineStyle: { color: palette.danger, type: 'solid' },
      label: { formatter: `Since ${shortMonth(since)}`, color: palette.danger, fontWeight: 600, align, distance: 10 },
      data: [{ xAxis: start }],
    },
  };
}

/** A product, or a finding about one. */
export type TimelineSubject = Finding | ProductDigest;

/** The months in which the product was rated. */
export function ratedMonths(report: Report, subject: TimelineSubject): MonthOfRatings[] {
  return report.productsById.get(subject.product_id)?.timeline.filter((month) => month.mean_stars !== null) ?? [];
}

/** The product's stars by month, beside its category's, with a finding's change marked. Needs a rated month. */
export function RatingTimeline({ report, subject }: { report: Report; subject: TimelineSubject }): JSX.Element {
  const rated = new Map(ratedMonths(report, subject).map((month) => [month.month, month]));
  const months = monthSpan([...rated.values()]);
  const own = months.map((month) => rated.get(month) ?? { month, reviews: 0, mean_stars: null });
  const busiest = Math.max(...own.map((month) => month.reviews));
  const category = totalsByMonth(report.profileByCategory.get(subject.product_category) ?? [], months);
  const since = 'since' in subject ? subject.since : null;
  const decline = 'kind' in subject && subject.kind === 'rating_decline' ? subject : null;
  const level = decline
    ? months.map((month) => decline.evidence[month < decline.since.slice(0, 7) ? 'before' : 'after'].mean_stars)
    : smoothed(own);

  const option = (palette: Palette): ChartOption => ({
    grid: { top: 30 },
    xAxis: monthAxis(months),
    yAxis: { type: 'value', min: 1, max: 5, interval: 1, axisLabel: { formatter: '{value} ★' } },
    tooltip: monthTooltip(months, (index) => [
      `This product: ${stars(own[index].mean_stars)} ★, ${plural(own[index].reviews, 'review')}`,
      `Its category: ${stars(category[index].mean_stars)} ★`,
    ]),
    series: [
      {
        type: 'line',
        data: smoothed(category),
        connectNulls: true,
        color: palette.muted,
        lineStyle: { type: 'dashed', width: 1.5 },
      },
      {
        type: 'scatter',
        color: palette.pale,
        data: own.map((month) => ({
          value: month.mean_stars ?? '-',
          symbolSize: 4 + 9 * Math.sqrt(month.reviews / busiest),
        })),
      },
      {
        type: 'line',
        data: level,
        connectNulls: true,
        step: decline ? 'end' : false,
        color: palette.accent,
        lineStyle: { width: 2.5 },
      },
      ...(since ? [changeMark(months, since, palette)] : []),
    ],
  });
  const legend: LegendEntry[] = [
    { name: 'Monthly mean (larger is more reviews)', color: 'pale', shape: 'dot' },
    { name: decline ? 'Mean before and since' : 'Trend', color: 'accent', shape: 'line' },
  ];
  if (category.some((month) => month.mean_stars !== null)) {
    const name =
      subject.product_category === null
        ? 'All without a category'
        : `All of ${categoryLabel(subject.product_category)}`;
    legend.push({ name, color: 'muted', shape: 'dashes' });
  }
  const label = `Mean stars by month from ${monthName(months[0])}${since ? `, with the change in ${monthName(since)} marked` : ''}`;
  return <Chart tall label={label} option={option} legend={legend} />;
}
