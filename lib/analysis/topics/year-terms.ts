import { groupBy, highest } from '../../support/collections';
import { compareText } from '../../support/numbers';
import type { Corpus } from '../text/corpus';
import type { YearOfTerms } from './explanations';
import type { QuotableReview } from './quotes';
import { usualSpelling } from './spelling';
import { Uses, WordReader } from './uses';

const MIN_YEAR_REVIEWS = 30;
const MAX_YEARS = 12;
const TOP_TERMS = 8;
const CHANGED_TERMS = 5;
const MIN_USES = 5;
/** Standard errors by which a word's share must move; strict, because every word is tried. */
const CHANGE_ERRORS = 4;

/** The top words of each of the last years that have enough reviews, and those that rose or fell. Oldest first. */
export function yearTerms(corpus: Corpus, reviews: readonly QuotableReview[], among: Iterable<number>): YearOfTerms[] {
  const years = [...groupBy(among, (review) => reviews[review].review_date?.slice(0, 4) ?? '')]
    .filter(([year, members]) => year !== '' && members.length >= MIN_YEAR_REVIEWS)
    .sort(([a], [b]) => compareText(a, b))
    .slice(-MAX_YEARS)
    .map(([year, members]) => ({ year, uses: new Uses(new WordReader(corpus), Int32Array.from(members)) }));
  return years.map(({ year, uses }, i) => ({
    year,
    reviews: uses.reviews.length,
    top: uses
      .common(2)
      .slice(0, TOP_TERMS)
      .map((term) => ({ term: usualSpelling(uses, term), reviews: uses.counts[term] })),
    rising: i === 0 ? [] : commonerIn(uses, years[i - 1].uses),
    falling: i === 0 ? [] : commonerIn(years[i - 1].uses, uses),
  }));
}

/** Shares are of all words used, so that a year of shorter reviews does not make every word fall. */
function commonerIn(one: Uses, other: Uses): string[] {
  const expected = one.terms.length / (one.terms.length + other.terms.length);
  const errors = (term: number): number => {
    const both = one.counts[term] + other.countOf(one, term);
    return (one.counts[term] - both * expected) / Math.sqrt(both * expected * (1 - expected));
  };
  const changed = one.common(MIN_USES).filter((term) => errors(term) >= CHANGE_ERRORS);
  return highest(changed, CHANGED_TERMS, errors).map((term) => usualSpelling(one, term));
}
