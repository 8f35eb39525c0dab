import { z } from 'zod';
import type { Tone } from '../../analysis/models/tone';
import type { Product } from '../../analysis/products/product';
import { meanStars, recency } from '../../analysis/products/timeline';
import { highest } from '../../support/collections';
import { hashText } from '../../support/hash';
import { meanOf, range, rounded, sum } from '../../support/numbers';
import { count, listed, monthName, starMove } from '../../support/wording';
import type { Opinion } from '../category-judge';
import { CONCENTRATION_FIELD, concentrationOf, concentrationSentence } from '../concentration';
import type { Lens, Surroundings, TrendTest } from '../detector';
import { trendDetector } from '../detector';
import { trialWeight } from '../false-discovery';
import type { Found } from '../finding';
import { quoteOf } from '../quotes';
import { type Burst, History } from './burst';
import { shiftTerms, spellingOf, type Term, type UsualRate, unhappiness } from './shift-terms';

/** Reviews with a date that a product needs to be tested. */
const MIN_REVIEWS = 30;
const MAX_TERMS = 5;
/** Other terms are named beside the strongest when their own bursts are at least this unlikely. */
const COMPANION_P_VALUE = 0.01;
/** A product whose best term is not even this unlikely is given up on. */
const HOPELESS_P_VALUE = 0.2;
/** A term used only in happy sentences gets this share of the weight of one used only in unhappy ones. */
const HAPPY_WEIGHT = 0.05;
/** Terms less plausible than this take too little of the budget for their tone to be worth reading. */
const WORTH_READING = 0.05;
/** The tone weight that such a term is given unread: about that of one whose sentences are half unhappy. */
const TYPICAL_WEIGHT = 0.25;

const fields = z.object({ since: z.iso.date(), terms: z.array(z.string()) });

const evidence = z.object({
  reviews_before: z.int(),
  reviews_since: z.int(),
  /** How many reviews use each term. */
  terms: z.array(z.object({ term: z.string(), before: z.int(), since: z.int() })),
  /** Mean stars; null without ratings. */
  stars_before: z.number().nullable(),
  stars_since: z.number().nullable(),
  /** Whether the sentences with these terms are unhappy ones. */
  complaint: z.boolean().describe('A complaint'),
  ...CONCENTRATION_FIELD,
});

type Shift = Found<typeof fields, typeof evidence>;

interface ShiftCandidate extends Omit<Shift, 'score' | 'reason'> {
  /** From 0 to 1, of the sentences with the terms. */
  unhappiness: number;
}

interface BurstingTerm extends Burst {
  term: Term;
}

export const languageShift = trendDetector({
  kind: 'language_shift',
  wording: {
    one: 'New theme',
    many: 'New themes',
    heading: 'New in the reviews',
    meaning: 'What customers newly mention',
    advice: 'Read the quotes, and pass a real fault to whoever owns the product.',
  },
  priority: 60,
  needs: ['products', 'dates', 'text'],
  fields,
  evidence,
  minReviews: MIN_REVIEWS,
  test,
  conclude,
});

function usualRateOf({ rates, home }: Opinion): UsualRate {
  return (stem) => rates.inClass(rates.wordOf(stem), home);
}

function test(product: Product, { filing, tone }: Lens): TrendTest<ShiftCandidate> | null {
  const dates = product.reviews.map((review) => review.review_date).filter((date) => date !== null);
  if (dates.length < MIN_REVIEWS || dates[0] === dates.at(-1) || product.words.terms.length === 0) return null;
  const weight = trialWeight(dates.length);
  const history = new History(dates, product.words.starts);
  const terms = shiftTerms(product, dates.length, filing && usualRateOf(filing.opinion));
  const bursts = terms.flatMap((term) => {
    const burst = history.burstOf(term.users);
    return burst ? { ...burst, term } : [];
  });

  // A weighted Bonferroni correction over the terms. No weight depends on a date, so the p-value stays valid.
  const corrected = (weightOf: (term: Term) => number): BurstingTerm[] => {
    const total = sum(terms.map(weightOf));
    return bursts
      .map((burst) => ({ ...burst, p_value: (burst.p_value * total) / weightOf(burst.term) }))
      .sort((a, b) => a.p_value - b.p_value);
  };
  // Reading the tone of every term is the costly part, so it is done only where it could matter.
  if (!(corrected((term) => term.plausibility)[0]?.p_value < HOPELESS_P_VALUE)) return { p_value: 1, weight };
  const draws = product.reviews.map((review) => hashText(review.review_id));
  const toneWeight = (term: Term): number => {
    if (term.plausibility < WORTH_READING) return TYPICAL_WEIGHT;
    const uses = Array.from(range(term.users.length)).sort((a, b) => draws[term.users[a]] - draws[term.users[b]]);
    return HAPPY_WEIGHT + (1 - HAPPY_WEIGHT) * unhappiness(product, term, uses, tone) ** 2;
  };
  const weights = new Map(terms.map((term) => [term, term.plausibility * toneWeight(term)]));
  const ranked = corrected((term) => weights.get(term) as number);
  return { p_value: Math.min(1, ranked[0].p_value), weight, describe: () => describe(product, dates, ranked, tone) };
}

function describe(product: Product, dates: string[], ranked: BurstingTerm[], tone: Tone): ShiftCandidate {
  const [strongest] = ranked;
  const unhappinessOf = ({ term, uses }: BurstingTerm): number =>
    unhappiness(
      product,
      term,
      Array.from(range(uses), (i) => term.users.length - 1 - i),
      tone,
    );
  const { from } = strongest;
  const usesSince = (term: Term): number => term.users.filter((review) => review >= from).length;
  const companions = ranked
    .slice(1, 40)
    .filter(({ p_value, term }) => p_value < COMPANION_P_VALUE && 2 * usesSince(term) > term.users.length);
  const named = distinctTerms(product, [strongest, ...companions], ranked);
  const [{ text, burst }] = named;
  const unhappy = meanOf(named.slice(0, 3).map((it) => unhappinessOf(it.burst))) as number;
  const recentUsers = burst.term.users.filter((review) => review >= from);
  const recent = product.reviews.slice(from, dates.length);
  const isUser = new Set(recentUsers);
  return {
    since: dates[from],
    terms: named.map((it) => it.text),
    unhappiness: unhappy,
    evidence: {
      reviews_before: from,
      reviews_since: dates.length - from,
      terms: named.map(({ text: term, burst: { term: of } }) => ({
        term,
        before: of.users.length - usesSince(of),
        since: usesSince(of),
      })),
      stars_before: meanStars(product.reviews.slice(0, from)),
      stars_since: meanStars(recent),
      complaint: unhappy > 0.5,
      ...concentrationOf(
        recent.filter((_, i) => isUser.has(from + i)),
        recent.filter((_, i) => !isUser.has(from + i)),
      ),
      quotes: highest(recentUsers, 3, (review) => review).map((review) => quoteOf(product.reviews[review], text)),
    },
  };
}

/** Names a word by its phrase where most of its uses are in that phrase, and names no word twice. */
function distinctTerms(
  product: Product,
  chosen: BurstingTerm[],
  all: BurstingTerm[],
): { text: string; burst: BurstingTerm }[] {
  const spelled = (burst: BurstingTerm): { text: string; burst: BurstingTerm } => ({
    text: spellingOf(product, burst.term),
    burst,
  });
  const phrases = all
    .filter(({ term }) => term.length > 1)
    .slice(0, 40)
    .map(spelled);
  const named: ReturnType<typeof spelled>[] = [];
  const said = new Set<string>();
  for (const word of chosen.map(spelled)) {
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

/** Ranks a shift, complaints in the upper half of the scale, and words it. */
function conclude({ unhappiness: unhappy, ...candidate }: ShiftCandidate, { lastDate }: Surroundings): Shift {
  const { terms, reviews_before, reviews_since, stars_before, stars_since, complaint } = candidate.evidence;
  const [lead, ...others] = terms;
  const reach = lead.since / (lead.since + 10);
  const score = (Number(complaint) + unhappy * reach * recency(candidate.since, lastDate)) / 2;

  const along = others.length > 0 ? `, along with ${listed(others.slice(0, 2).map(({ term }) => `"${term}"`))}` : '';
  const recent = `${count(lead.since)} of the ${count(reviews_since)} reviews since ${monthName(candidate.since)}`;
  const earlier = `${lead.before === 0 ? 'none' : count(lead.before)} of the ${count(reviews_before)} before`;
  const stars =
    stars_before === null || stars_since === null ? '' : `; the rating ${starMove(stars_before, stars_since)}`;
  const where = concentrationSentence(candidate.evidence, `that say "${lead.term}"`);
  return {
    ...candidate,
    score: rounded(score, 4),
    reason: `"${lead.term}" is in ${recent}, against ${earlier}${along}${stars}.${where}`,
  };
}
