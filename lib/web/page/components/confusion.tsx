import type { JSX } from 'preact';
import type { ClassifierMetrics } from '../../../analysis/models/metrics';
import { sum } from '../../../support/numbers';
import { categoryName, count, percent, plural } from '../../../support/wording';
import { Card } from './layout';
import { Scroller, Table } from './table';

/** Beyond this a matrix cannot be read. */
const MOST_CLASSES = 40;
const MISTAKES_SHOWN = 12;

function namesOf({ classes }: ClassifierMetrics): string[] {
  return classes.map(({ label }) => categoryName(label));
}

export function ConfusionMatrix({ metrics }: { metrics: ClassifierMetrics }): JSX.Element | null {
  const names = namesOf(metrics);
  if (metrics.confusion.length === 0 || names.length > MOST_CLASSES) return null;
  return (
    <Card
      title="Confusion"
      note="Each row is a true class; its cells are the percentages of its reviews that the model put in each column."
    >
      <Scroller label="Confusion matrix">
        <table class={names.length > 10 ? 'matrix dense' : 'matrix'}>
          <thead>
            <tr>
              <td />
              {names.map((name) => (
                <th key={name} scope="col">
                  <span>{name}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {metrics.confusion.map((row, actual) => (
              <tr key={names[actual]}>
                <th scope="row">{names[actual]}</th>
                {row.map((reviews, predicted) => {
                  const share = reviews / sum(row) || 0;
                  return (
                    <td
                      key={names[predicted]}
                      class={actual === predicted ? 'right' : undefined}
                      style={{ '--share': `${Math.sqrt(share)}` }}
                      title={`${names[actual]} as ${names[predicted]}: ${plural(reviews, 'review')}`}
                    >
                      {Math.round(100 * share) || ''}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </Card>
  );
}

export function CommonMistakes({ metrics }: { metrics: ClassifierMetrics }): JSX.Element | null {
  const names = namesOf(metrics);
  const mistakes = metrics.confusion
    .flatMap((row, actual) => row.map((reviews, predicted) => ({ actual, predicted, reviews })))
    .filter(({ actual, predicted, reviews }) => actual !== predicted && reviews > 0)
    .sort((a, b) => b.reviews - a.reviews);
  if (mistakes.length === 0) return null;
  return (
    <Card title="Commonest mistakes">
      <Table
        label="Commonest mistakes"
        rows={mistakes.slice(0, MISTAKES_SHOWN)}
        columns={[
          { heading: 'True class', cell: ({ actual }) => names[actual] },
          { heading: 'Taken for', cell: ({ predicted }) => names[predicted], prose: true },
          { heading: 'Reviews', cell: ({ reviews }) => count(reviews) },
          {
            heading: 'Of the class',
            cell: ({ actual, reviews }) => percent(reviews / metrics.classes[actual].reviews),
          },
        ]}
      />
    </Card>
  );
}
