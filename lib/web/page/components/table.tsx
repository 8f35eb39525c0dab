import type { ComponentChildren, JSX } from 'preact';
import { count } from '../../../support/wording';

export interface Column<Row> {
  heading: string;
  cell: (row: Row) => ComponentChildren;
  /** Set to the left like the first column, which names the row. Other columns hold figures. */
  prose?: boolean;
  /** Left out on a phone. */
  optional?: boolean;
}

function classOf<Row>({ prose, optional }: Column<Row>): string | undefined {
  return [prose && 'prose', optional && 'optional'].filter(Boolean).join(' ') || undefined;
}

/** Lets a wide or long table scroll, also by keyboard. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll only what has focus
    <section class="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

export function Table<Row>({
  label,
  columns,
  rows,
}: {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
}): JSX.Element {
  const [first, ...others] = columns;
  return (
    <Scroller label={label}>
      <table class="figures">
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.heading} scope="col" class={classOf(column)}>
                {column.heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              <th scope="row">{first.cell(row)}</th>
              {others.map((column) => (
                <td key={column.heading} class={classOf(column)}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

/** A figure with a bar beside it, filled to a share from 0 to 1. */
export function Bar({ share, children }: { share: number; children: ComponentChildren }): JSX.Element {
  return (
    <span class="bar">
      <span class="track">
        <span style={{ width: `${100 * share || 0}%` }} />
      </span>
      <span class="amount">{children}</span>
    </span>
  );
}

export function Share({ reviews, of }: { reviews: number; of: number }): JSX.Element {
  return (
    <Bar share={reviews / of}>
      {count(reviews)} of {count(of)}
    </Bar>
  );
}
