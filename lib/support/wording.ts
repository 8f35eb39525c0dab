/** 12,345 */
export function count(value: number): string {
  return String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 review", "12,345 reviews" */
export function plural(value: number, one: string, many = `${one}s`): string {
  return `${count(value)} ${value === 1 ? one : many}`;
}

export function percent(share: number, digits = 0): string {
  return `${(100 * share).toFixed(digits)}%`;
}

/** "a, b and c" */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

/** "March 2015", from `2015-03` or `2015-03-09`. */
export function monthName(date: string): string {
  return `${MONTHS[Number(date.slice(5, 7)) - 1]} ${date.slice(0, 4)}`;
}

/** "went from 4.4 to 3.5", or "held at 4.1". */
export function starMove(before: number, after: number): string {
  const [from, to] = [before, after].map((stars) => stars.toFixed(1));
  return from === to ? `held at ${to}` : `went from ${from} to ${to}`;
}

/** A category as people write it: "Digital Software". */
export function categoryName(category: string): string {
  return category.replaceAll('_', ' ');
}

/** Cuts at a word's end to at most `length` characters, and marks the cut. */
export function shortened(text: string, length: number): string {
  if (text.length <= length) return text;
  const space = text.lastIndexOf(' ', length - 1);
  // A cut inside a long word must not leave half of a surrogate pair.
  return `${text.slice(0, space > length / 2 ? space : length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Replaces control characters other than line ends, so that users' text cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

/** "12%", "0.4%" or "under 0.1%". */
export function smallPercent(share: number): string {
  return share < 0.001 ? 'under 0.1%' : percent(share, share < 0.01 ? 1 : 0);
}
