import type { JSX } from 'preact';
import type { Neighbour } from '../../../analysis/graph/questions';
import { plural, shortened } from '../../../support/wording';
import { productName } from '../format';

/** In the picture's own units. It is as wide as a phone, so that its labels stay legible there. */
const SIZE = { width: 340, height: 320 };
const RING = { x: 125, y: 125 };
const NODE_RADIUS = 12;
const LABEL_LENGTH = 16;

interface MapProps {
  category: string | null;
  similar: Neighbour[];
}

/** The product in the middle and its neighbours around it, clockwise from the closest, numbered as in their list. */
export function NeighbourhoodMap({ category, similar }: MapProps): JSX.Element {
  const spokes = similar.map((other, index) => {
    const angle = (2 * Math.PI * index) / similar.length;
    return { other, place: index + 1, x: RING.x * Math.sin(angle), y: -RING.y * Math.cos(angle) };
  });
  return (
    <figure class="neighbourhood">
      <svg
        role="img"
        aria-label={`This product and its ${plural(similar.length, 'closest product')}, which the list names`}
        viewBox={`${-SIZE.width / 2} ${-SIZE.height / 2} ${SIZE.width} ${SIZE.height}`}
      >
        {spokes.map(({ other, place, x, y }) => (
          <g key={other.product_id} class={other.product_category === category ? 'alike' : 'elsewhere'}>
            <title>{`${productName(other)}. ${other.reason}`}</title>
            <line
              class={other.shared_reviewers === 0 ? 'no-shared-reviewer' : undefined}
              x2={x}
              y2={y}
              stroke-width={1 + (4 * other.score) / similar[0].score}
            />
            <circle cx={x} cy={y} r={NODE_RADIUS} />
            <text class="place" x={x} y={y}>
              {place}
            </text>
            <text class="name" x={x} y={y + (y < -1 ? -1 : 1) * (NODE_RADIUS + 10)}>
              {shortened(productName(other), LABEL_LENGTH)}
            </text>
          </g>
        ))}
        <circle class="subject" r={32} />
        <text class="place" y={-7}>
          This
        </text>
        <text class="place" y={7}>
          product
        </text>
      </svg>
      <figcaption class="note">
        A thicker line is a closer link, and a dashed one has no shared reviewer. Amber marks another category.
      </figcaption>
    </figure>
  );
}
