import type { Product } from '../../analysis/products/product';
import type { ThemeName } from '../../analysis/products/reading';
import type { Lens } from '../detector';
import { History } from './burst';
import type { ThemeBurst } from './theme-bursts';
import { clusterBursts, themeBursts } from './theme-bursts';
import type { WordBurst } from './word-bursts';
import { wordBursts } from './word-bursts';

/** One thing that has risen, with each way in which it shows. */
export interface Shift {
  /** The least of its bursts'. */
  p_value: number;
  /** The first review since it began. */
  from: number;
  complaint: (Omit<ThemeBurst, 'theme'> & { theme: ThemeName }) | null;
  /** The least likely first. Without a complaint there is at least one. */
  words: WordBurst[];
  /** The reviews since then that show it in any way. */
  users: Set<number>;
}

/** How a product's budget of error is split where its reviews are read for meaning. */
const SHARES = { words: 0.35, themes: 0.4, clusters: 0.25 };
/** No burst that is likelier than this can be reported, or is named beside another. */
const NOTABLE_P_VALUE = 0.1;
/** Bursts are of one thing when this share of the smaller one's reviews is in the other. */
const OVERLAP = 0.4;
const MOST_WORDS = 60;

/** The things that have risen in a product's dated reviews. No two are in mostly the same reviews. */
export function shiftsOf(product: Product, dates: string[], lens: Lens): Shift[] {
  const history = new History(dates, product.words.starts);
  const hasMeaning = product.meaning.readings.length > 0;
  const notable = <Of extends { p_value: number }>(bursts: Of[], share: number): Of[] =>
    bursts.map((it) => ({ ...it, p_value: it.p_value / share })).filter(({ p_value }) => p_value < NOTABLE_P_VALUE);
  const byChance = (a: { p_value: number }, b: { p_value: number }): number => a.p_value - b.p_value;

  const shifts: Shift[] = [];
  const joined = (users: number[], p_value: number, isSame = (_: Shift): boolean => false): Shift | undefined => {
    const overlap = (shift: Shift): number =>
      users.filter((it) => shift.users.has(it)).length / Math.min(users.length, shift.users.size);
    const same = shifts.find((shift) => isSame(shift) || overlap(shift) >= OVERLAP);
    if (same) same.p_value = Math.min(same.p_value, p_value);
    return same;
  };

  const complaints = [
    ...notable(themeBursts(product, history, dates.length), SHARES.themes).sort(byChance),
    ...notable(clusterBursts(product, history, dates.length), SHARES.clusters).sort(byChance),
  ];
  for (const burst of complaints) {
    const { p_value, from } = burst;
    const users = burst.voices.slice(-burst.uses).map(({ at }) => at);
    if (joined(users, p_value)) continue;
    const named = burst.theme();
    const theme = named && (lens.meaning?.showAs(named) ?? null);
    if (!theme || joined(users, p_value, ({ complaint }) => complaint?.theme.id === theme.id)) continue;
    shifts.push({ p_value, from, complaint: { ...burst, theme }, words: [], users: new Set(users) });
  }
  for (const burst of notable(wordBursts(product, history, dates.length, lens), hasMeaning ? SHARES.words : 1).slice(
    0,
    MOST_WORDS,
  )) {
    const { p_value, from } = burst;
    const users = Array.from(burst.term.users.subarray(-burst.uses));
    const same = joined(users, p_value);
    if (same) same.words.push(burst);
    else shifts.push({ p_value, from, complaint: null, words: [burst], users: new Set(users) });
  }
  return shifts.sort(byChance);
}
