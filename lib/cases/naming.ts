import { groupBy } from '../support/collections';
import { compareText, sumBy } from '../support/numbers';
import { plural, shortened } from '../support/wording';
import type { CaseProduct } from './case';
import { type Clue, distinctHits, isBroad, isChange, isHarmful, productOf } from './clue';
import { commonName, commonStart } from './grouping/makers';
import { costOf } from './ranking';

const NAME_LENGTH = 50;
/** What a vague complaint's cost counts for, against that of a cause that says what is wrong. */
const WEIGHT_IF_VAGUE = 0.2;
/** The share of a case's reviews from which one cause alone names it. */
const MOST_OF_A_CASE = 0.75;

const reviewsIn = (clues: Clue[]): number => distinctHits(clues.flatMap(({ hits }) => hits)).length;

const namerFirst = (a: Clue, b: Clue): number =>
  Number(isBroad(a)) - Number(isBroad(b)) ||
  Number(isChange(b)) - Number(isChange(a)) ||
  b.hits.length - a.hits.length ||
  compareText(a.finding.id, b.finding.id);

/** Harm leads; then the cause that costs most and that most products share. */
export function leadFirst(clues: readonly Clue[], now: string | null): Clue[] {
  const causes = Array.from(
    groupBy(clues, ({ matter }) => matter.cause),
    ([cause, same]) => {
      const plain = same.filter((clue) => !isBroad(clue));
      const cost = plain.length > 0 ? costOf(plain, now).cost * new Set(plain.map(productOf)).size : 0;
      return {
        cause,
        clues: same.sort(namerFirst),
        harm: sumBy(same.filter(isHarmful), ({ finding }) => finding.score),
        weight: cost * (same[0].matter.is_vague ? WEIGHT_IF_VAGUE : 1),
      };
    },
  );
  return causes
    .sort((a, b) => b.harm - a.harm || b.weight - a.weight || compareText(a.cause, b.cause))
    .flatMap((cause) => cause.clues);
}

/** Of clues with the lead first. Where most products or many reviews lack the lead's cause, the title says so. */
export function problemOf(clues: Clue[]): string {
  const [lead] = clues;
  const { problem, cause, refiling } = lead.matter;
  if (refiling?.review_id && clues.length > 1) return `${plural(clues.length, 'review')} of other products`;
  if (isHarmful(lead) || isBroad(lead)) return problem;
  const leading = clues.filter(({ matter }) => matter.cause === cause);
  const having = new Set(leading.map(productOf));
  const isMost = reviewsIn(leading) >= MOST_OF_A_CASE * reviewsIn(clues.filter((clue) => !isBroad(clue)));
  const others = clues.filter((clue) => !having.has(productOf(clue)));
  const second = new Set(others.map(productOf)).size >= having.size && others.find((clue) => !isBroad(clue));
  const problems = second
    ? `${problem}; ${second.matter.problem.replace(/^\p{Lu}(?=\p{Ll})/u, (it) => it.toLowerCase())}`
    : `${problem}${isMost ? '' : ' and more'}`;
  return clues.some(isBroad) ? `${problems}, rating falls` : problems;
}

export function placeOf(products: CaseProduct[], clues: Clue[]): string {
  const [{ product_title, product_id }] = products;
  if (products.length === 1) return shortened(product_title ?? product_id, NAME_LENGTH);
  const titles = products.map((it) => it.product_title);
  const start = commonStart(titles);
  if (start.includes(' ')) return `${shortened(start, NAME_LENGTH)} (${products.length} products)`;
  const brands = [...new Set(clues.map(({ product }) => product.brand))];
  return [products.length, (brands.length === 1 && brands[0]) || commonName(titles), 'products']
    .filter(Boolean)
    .join(' ');
}
