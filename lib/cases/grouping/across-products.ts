import { FOUND_PREFIX } from '../../analysis/products/reading';
import { groupBy } from '../../support/collections';
import { compareText } from '../../support/numbers';
import { type Clue, isChange, isHarmful, productOf } from '../clue';
import type { Groups } from './groups';
import { areOneDesign, areOneLine, byMaker } from './makers';
import { beganTogether } from './one-product';

/** Months within which changes count as one. Stock of one maker reaches customers over a while. */
const WINDOW = { ofMaker: 4, ofShop: 1.5 };
/** Products of different makers are one case only where so many changed at once that chance is this unlikely. */
const COINCIDENCE = { products: 3, chance: 0.005 };
/** Stands in for the shop's other changes while there are few: one in so many would fall in a window. */
const WINDOWS_BY_DEFAULT = 16;

/** Joins what has one cause on several products. The findings of each product are joined already. */
export function joinAcrossProducts(clues: readonly Clue[], groups: Groups): void {
  const open = clues.filter(({ matter }) => !matter.refiling);
  const join = (same: Clue[]): void => {
    for (const clue of same) groups.join(same[0], clue);
  };
  const changes = open.filter(isChange).sort(byOnset);
  for (const ofMaker of byMaker(changes)) {
    for (const same of byCause(ofMaker)) wavesOf(same, WINDOW.ofMaker).forEach(join);
  }
  for (const same of byCause(changes)) {
    for (const wave of wavesOf(same, WINDOW.ofShop)) if (isNoCoincidence(wave, same, changes)) join(wave);
  }
  const changed = new Set(changes.map(productOf));
  const standing = open.filter((clue) => !isChange(clue) || isHarmful(clue));
  for (const ofMaker of byMaker(standing)) {
    for (const same of groupBy(ofMaker, ({ matter }) => matter.cause).values()) {
      linesOf(same).forEach(join);
      join(same.filter((clue) => isOfMaker(clue, changed)));
    }
  }
}

const byOnset = (a: Clue, b: Clue): number =>
  compareText(a.matter.since ?? '', b.matter.since ?? '') || compareText(a.finding.id, b.finding.id);

/** A seller's conduct is the same for all its products. So is a complaint that only this shop hears, unless a product has changed. */
function isOfMaker(clue: Clue, changed: ReadonlySet<string>): boolean {
  const { owner, signs } = clue.matter;
  const isDiscovered = signs.some((sign) => 'theme' in sign && sign.theme.startsWith(FOUND_PREFIX));
  return (owner === 'seller' && !isHarmful(clue)) || (isDiscovered && !changed.has(productOf(clue)));
}

/** A clue stands under its own cause and under those of its kin. A falling rating is no cause. */
function byCause(clues: Clue[]): Clue[][] {
  const uses = clues.flatMap((clue) =>
    [...new Set([clue.matter.cause, ...clue.matter.kin])]
      .filter((cause) => cause !== clue.finding.kind)
      .map((cause) => ({ cause, clue })),
  );
  return Array.from(groupBy(uses, ({ cause }) => cause).values(), (same) => same.map(({ clue }) => clue));
}

/** Cuts changes, earliest first, into runs that began within some months of their first. */
function wavesOf(changes: Clue[], months: number): Clue[][] {
  const waves: Clue[][] = [];
  for (const clue of changes) {
    const wave = waves.at(-1);
    if (wave && beganTogether(wave[0], clue, months)) wave.push(clue);
    else waves.push([clue]);
  }
  return waves;
}

/** Changes of any cause crowd where the reviews do, so a wave is held against those of the other causes. */
function isNoCoincidence(wave: Clue[], ofCause: Clue[], all: Clue[]): boolean {
  const inWave = new Set(wave.map(productOf));
  if (inWave.size < COINCIDENCE.products) return false;
  const alongside = all.filter((clue) => beganTogether(wave[0], clue, WINDOW.ofShop) && byOnset(wave[0], clue) <= 0);
  const others = alongside.filter((clue) => !inWave.has(productOf(clue))).length;
  const share = (others + 1) / (all.length - ofCause.length + WINDOWS_BY_DEFAULT);
  const expected = share * (new Set(ofCause.map(productOf)).size - 1);
  // The first only marks the window. Chernoff's bound on a Poisson count then holds for the rest.
  const rest = inWave.size - 1;
  const isRare = rest > expected && Math.exp(rest - expected) * (expected / rest) ** rest <= COINCIDENCE.chance;
  return isRare || (others === 0 && wave.length === ofCause.length);
}

/** Each product joins the first line whose first product it is like. */
function linesOf(clues: Clue[]): Clue[][] {
  const lines: Clue[][] = [];
  for (const clue of clues.toSorted((a, b) => b.hits.length - a.hits.length || byOnset(a, b))) {
    const line = lines.find(([first]) => (isHarmful(clue) ? areOneDesign : areOneLine)(first, clue));
    if (line) line.push(clue);
    else lines.push([clue]);
  }
  return lines;
}
