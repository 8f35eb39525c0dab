import { type Comparison, type Side, VERDICT_WORDS } from '../analysis/vine/comparison';
import type { VineBias } from '../analysis/vine/vine-bias';
import { table } from '../support/text-table';
import { categoryName, count, percent, plural } from '../support/wording';

export function describeVine(bias: VineBias): string[] {
  const { thresholds, unflagged, within_products, categories } = bias;
  const within = `Within the ${plural(within_products.products, 'product')} with both kinds`;
  return [
    `Among rated reviews with ${count(thresholds.min_votes)} or more votes, at least ${percent(thresholds.min_helpful_share)} of them helpful:`,
    '',
    ...table([
      ['', 'Reviews', 'Five stars', 'Share'],
      ['Vine', ...cellsOf(bias.vine)],
      ['Others', ...cellsOf(bias.non_vine)],
    ]),
    '',
    `Vine against the others: ${conclusion(bias)}.`,
    ...(within_products.products > 0 ? [`${within}: ${conclusion(within_products)}.`] : []),
    ...(unflagged > 0 ? [`Left out for want of a Vine flag: ${plural(unflagged, 'review')}.`] : []),
    ...(categories.length > 1 ? ['', ...categoryTable(bias)] : []),
  ];
}

function categoryTable({ categories }: VineBias): string[] {
  const fivesOf = (side: Side): string => `${count(side.five_star)} of ${count(side.reviews)}`;
  return table([
    ['Five stars', 'Vine', 'Others', 'Points', 'Verdict', 'Within products'],
    ...categories.map(({ category, vine, non_vine, difference, verdict, within_products }) => [
      categoryName(category),
      fivesOf(vine),
      fivesOf(non_vine),
      difference ? points(difference.estimate) : '-',
      VERDICT_WORDS[verdict],
      VERDICT_WORDS[within_products.verdict],
    ]),
  ]);
}

function cellsOf({ reviews, five_star, share }: Side): string[] {
  return [count(reviews), count(five_star), share === null ? '-' : percent(share)];
}

function conclusion({ verdict, difference, p_value }: Comparison): string {
  if (difference === null || p_value === null) return VERDICT_WORDS[verdict];
  const chance = p_value < 0.001 ? 'p < 0.001' : `p = ${p_value.toFixed(3)}`;
  const interval = `95% interval ${points(difference.low)} to ${points(difference.high)}`;
  return `${VERDICT_WORDS[verdict]} (${points(difference.estimate)} points, ${interval}, ${chance})`;
}

function points(difference: number): string {
  return `${difference < 0 ? '-' : '+'}${Math.abs(100 * difference).toFixed(1)}`;
}
