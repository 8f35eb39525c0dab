import cloud from 'd3-cloud';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { TermCount } from '../../../analysis/topics/explanations';
import { seededRandom } from '../../../support/random';
import { plural } from '../../../support/wording';

type PlacedTerm = cloud.Word & TermCount;

const SMALLEST = 12;
/** Terms from this size on take the side's colour. */
const PROMINENT = 20;
const NAMED_TERMS = 15;

/** Those that find no room are left out. The same terms always give the same picture. */
function layOut(terms: TermCount[], width: number, height: number): PlacedTerm[] {
  const [most, least] = [terms[0].reviews, terms[terms.length - 1].reviews];
  const longest = Math.max(...terms.slice(0, 3).map(({ term }) => term.length));
  const largest = Math.max(PROMINENT, Math.min(width / 11, (1.3 * width) / longest));
  let placed: PlacedTerm[] = [];
  cloud<PlacedTerm>()
    .size([width, height])
    .words(terms.map((term) => ({ ...term, text: term.term })))
    .font(getComputedStyle(document.body).fontFamily)
    .fontWeight(600)
    .fontSize(({ reviews }) => SMALLEST + (largest - SMALLEST) * ((reviews - least) / (most - least || 1)) ** 0.7)
    .rotate(0)
    .padding(3)
    .random(seededRandom(1))
    .on('end', (words) => {
      placed = words;
    })
    .start();
  return placed;
}

/** `terms` are the commonest first, and at least one. */
export function WordCloud({ terms }: { terms: TermCount[] }): JSX.Element {
  const [width, height] = innerWidth < 600 ? [340, 320] : [520, 300];
  const placed = useMemo(() => layOut(terms, width, height), [terms, width]);
  const named = terms.slice(0, NAMED_TERMS).map(({ term }) => term);
  return (
    <svg
      class="cloud"
      viewBox={`${-width / 2} ${-height / 2} ${width} ${height}`}
      role="img"
      aria-label={`Commonest first: ${named.join(', ')}`}
    >
      {placed.map(({ term, reviews, x, y, size = 0 }) => (
        <text key={term} x={x} y={y} font-size={size} class={size >= PROMINENT ? 'prominent' : undefined}>
          {term}
          <title>{plural(reviews, 'review')}</title>
        </text>
      ))}
    </svg>
  );
}
