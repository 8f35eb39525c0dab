import type { ProductName } from '../../analysis/graph/questions';
import { categoryName, monthName, percent } from '../../support/wording';

/** Stands in a table for a figure that does not exist. */
export const NO_VALUE = '–';

export function stars(mean: number | null, digits = 1): string {
  return mean === null ? NO_VALUE : mean.toFixed(digits);
}

/** "Mar 2015" */
export function shortMonth(date: string): string {
  return monthName(date).replace(/^(\w{3})\w*/, '$1');
}

/** "9 Mar 2015" */
export function shortDate(date: string): string {
  return `${Number(date.slice(8, 10))} ${shortMonth(date)}`;
}

export function categoryLabel(category: string | null): string {
  return category === null ? 'No category' : categoryName(category);
}

/** "Rating decline", from `rating_decline`. */
export function sentenceCase(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ');
}

/** A percentage that never rounds to all or none. */
export function share(part: number): string {
  if (part > 0.999 && part < 1) return '>99.9%';
  return part > 0 && part < 0.001 ? '<0.1%' : `${Number((100 * part).toFixed(1))}%`;
}

export function duration(seconds: number): string {
  if (seconds < 60) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)} min ${whole % 60} s`;
}

/** "+3", "−0.25"; what rounds to zero has no sign. */
export function signed(value: number, digits: number): string {
  const size = Math.abs(value).toFixed(digits);
  return Number(size) === 0 ? size : `${value < 0 ? '−' : '+'}${size}`;
}

/** A move of a mean rating. */
export function starEffect(effect: number | null): string {
  return effect === null ? NO_VALUE : `${signed(effect, 3)} ★`;
}

/** No model is certain. */
export function chance(probability: number): string {
  return probability > 0.99 ? '>99%' : percent(probability);
}

export function starChange(before: number | null, after: number | null): string {
  return `${stars(before)} → ${stars(after)} ★`;
}

export function productName({ product_title, product_id }: ProductName): string {
  return product_title || product_id;
}
