import { distinctBy, groupBy, highest } from '../support/collections';
import { compareText, rounded } from '../support/numbers';
import { type Case, type CaseProduct, shareOf } from './case';
import { type Clue, distinctHits, isBroad, isChange, isHarmful, productOf } from './clue';
import { courseOf } from './course';
import { leadFirst, placeOf, problemOf } from './naming';
import { rankOf } from './ranking';

/** Of a case. Its count goes on past that. */
export const MOST_REVIEWS = 5000;
const MOST_QUOTES = 6;

/** What a group of clues says, whatever its past. */
export type Description = Omit<
  Case,
  'id' | 'is_new' | 'new_reviews' | 'is_reported' | 'merged_into' | 'opened_at' | 'reported_at' | 'calm'
>;

export function describeCase(group: readonly Clue[], now: string | null): Description {
  const clues = leadFirst(group, now);
  const [lead] = clues;
  const ofProducts = Array.from(groupBy(clues, productOf).values(), (all) => ({ all, telling: tellingOf(all) }));
  const products = ofProducts.map(productIn).sort((a, b) => b.reviews - a.reviews);
  const telling = ofProducts.flatMap((it) => it.telling);
  const hits = distinctHits(telling.flatMap((clue) => clue.hits)).sort(
    (a, b) => compareText(b[1] ?? '', a[1] ?? '') || compareText(a[0], b[0]),
  );
  const dates = hits.flatMap(([, date]) => date ?? []);
  const since = clues.flatMap(({ matter }) => matter.since ?? []).sort()[0] ?? null;
  const problem = problemOf(clues);
  return {
    title: `${problem}: ${placeOf(products, clues)}`,
    problem,
    ...rankOf(clues, now),
    owner: lead.matter.owner,
    next_step: lead.matter.next_step,
    kinds: [...new Set(clues.map(({ finding }) => finding.kind))],
    is_harmful: isHarmful(lead),
    product_ids: products.map(({ product_id }) => product_id),
    product_title: products[0].product_title,
    categories: [...new Set(products.flatMap(({ product_category }) => product_category ?? []))],
    finding_ids: clues.map(({ finding }) => finding.id),
    reviews: hits.length,
    first_seen: dates.at(-1) ?? null,
    last_seen: dates[0] ?? null,
    since,
    ...courseOf(telling, since, now),
    bad_reviews: badReviewsOf(
      clues.filter((clue) => isBroad(clue) && !telling.includes(clue)),
      since,
      now,
    ),
    quotes: quotesOf(clues),
    products,
    findings: reasonsFirst(clues).map(({ finding: { id, kind, product_id, reason }, matter: { refiling } }) => ({
      id,
      kind,
      product_id,
      reason,
      refiling,
      // So that it goes when its review is forgotten.
      review_id: refiling?.review_id ?? undefined,
    })),
    review_ids: hits.slice(0, MOST_REVIEWS).map(([id]) => id),
  };
}

/** A change says more of why a case is there than a lasting complaint does. */
function reasonsFirst(clues: Clue[]): Clue[] {
  const place = (clue: Clue): number => (isHarmful(clue) ? 0 : isChange(clue) ? 1 : 2);
  return clues.toSorted((a, b) => place(a) - place(b));
}

/** Where a complaint explains a falling rating, the case's reviews are those that make it, and not all the bad ones. */
function tellingOf(clues: Clue[]): Clue[] {
  return clues.every(isBroad) ? clues : clues.filter((clue) => !isBroad(clue));
}

function productIn({ all, telling }: { all: Clue[]; telling: Clue[] }): CaseProduct {
  const [{ finding, variants }] = telling;
  const signs = telling.flatMap(({ matter }) => matter.signs);
  return {
    product_id: finding.product_id,
    product_title: finding.product_title,
    product_category: finding.product_category,
    reviews: distinctHits(telling.flatMap(({ hits }) => hits)).length,
    variants,
    causes: [...new Set(all.map(({ matter }) => matter.cause))],
    signs: distinctBy(signs, (sign) => JSON.stringify(sign)),
  };
}

function badReviewsOf(falls: Clue[], since: string | null, now: string | null): Case['bad_reviews'] {
  if (falls.length === 0) return null;
  const { rate, usual_rate } = courseOf(falls, since, now);
  return { latest: rounded(shareOf(rate), 4), usual: usual_rate };
}

/** Each finding's best in turn. A finding about one review quotes another for contrast, which is left out. */
function quotesOf(clues: Clue[]): Case['quotes'] {
  const ranked = clues.flatMap(({ finding, hits }) => {
    const ids = new Set(hits.map(([id]) => id));
    return finding.evidence.quotes
      .filter(({ review_id }) => ids.has(review_id))
      .map((quote, rank) => ({ quote, rank }));
  });
  const distinct = distinctBy(ranked, ({ quote }) => quote.review_id);
  return highest(distinct, MOST_QUOTES, ({ rank }) => -rank).map(({ quote }) => quote);
}
