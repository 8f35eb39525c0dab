import type { Product } from '../../analysis/products/product';
import { hashText } from '../../support/hash';
import { range, sum } from '../../support/numbers';
import type { Lens } from '../detector';
import type { Burst, History } from './burst';
import { shiftTerms, spellingOf, type Term, type UsualRate, unhappiness } from './shift-terms';

export interface WordBurst extends Burst {
  term: Term;
}

const SIZE = { growth: 4, share: 0.04 };
const MAX_TERMS = 5;
/** A product whose best term is not even this unlikely is given up on. */
const HOPELESS_P_VALUE = 0.2;
/** A term used only in happy sentences gets this share of the weight of one used only in unhappy ones. */
const HAPPY_WEIGHT = 0.05;
/** Terms less plausible than this take too little of the budget for their tone to be worth reading. */
const WORTH_READING = 0.05;
/** The tone weight that such a term is given unread: about that of one whose sentences are half unhappy. */
const TYPICAL_WEIGHT = 0.25;

/** The words and phrases that have burst, the least likely first. Each p-value allows for all the product's terms. */
export function wordBursts(product: Product, history: History, dated: number, { filing, tone }: Lens): WordBurst[] {
  const usualRate: UsualRate | null =
    filing && ((stem) => filing.opinion.rates.inClass(filing.opinion.rates.wordOf(stem), filing.opinion.home));
  const terms = shiftTerms(product, dated, usualRate);
  const bursts = terms.flatMap((term) => {
    const burst = history.burstOf(term.users, SIZE);
    return burst ? { ...burst, term } : [];
  });

  // A weighted Bonferroni correction over the terms. No weight depends on a date, so the p-value stays valid.
  const corrected = (weightOf: (term: Term) => number): WordBurst[] => {
    const total = sum(terms.map(weightOf));
    return bursts
      .map((burst) => ({ ...burst, p_value: (burst.p_value * total) / weightOf(burst.term) }))
      .sort((a, b) => a.p_value - b.p_value);
  };
  // Reading the tone of every term is the costly part, so it is done only where it could matter.
  if (!(corrected((term) => term.plausibility)[0]?.p_value < HOPELESS_P_VALUE)) return [];
  const draws = product.reviews.map((review) => hashText(review.review_id));
  const toneWeight = (term: Term): number => {
    if (term.plausibility < WORTH_READING) return TYPICAL_WEIGHT;
    const uses = Array.from(range(term.users.length)).sort((a, b) => draws[term.users[a]] - draws[term.users[b]]);
    return HAPPY_WEIGHT + (1 - HAPPY_WEIGHT) * unhappiness(product, term, uses, tone) ** 2;
  };
  const weights = new Map(terms.map((term) => [term, term.plausibility * toneWeight(term)]));
  return corrected((term) => weights.get(term) as number);
}

/** Names a word by its phrase where most of its uses are in that phrase, and names no word twice. */
export function distinctTerms(product: Product, bursts: WordBurst[]): { text: string; burst: WordBurst }[] {
  const spelled = (burst: WordBurst): { text: string; burst: WordBurst } => ({
    text: spellingOf(product, burst.term),
    burst,
  });
  const phrases = bursts.filter(({ term }) => term.length > 1).map(spelled);
  const named: ReturnType<typeof spelled>[] = [];
  const said = new Set<string>();
  for (const word of bursts.map(spelled)) {
    const holdsWord = ({ text, burst }: typeof word): boolean =>
      text.split(' ').includes(word.text) && Math.abs(burst.uses - word.burst.uses) <= word.burst.uses / 3;
    const next = phrases.find(holdsWord) ?? word;
    const parts = next.text.split(' ');
    if (named.length === MAX_TERMS || word.text.split(' ').some((part) => said.has(part))) continue;
    named.push(next);
    for (const part of parts) said.add(part);
  }
  return named;
}
