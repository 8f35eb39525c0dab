import type { JSX } from 'preact';
import type { YearOfTerms } from '../../../analysis/topics/explanations';
import { count, percent, plural } from '../../../support/wording';
import { Card, Page } from '../components/layout';
import { Select } from '../components/select';
import { Skipped } from '../components/skipped';
import { RemarkCards } from '../explanations/remarks';
import { categoryLabel } from '../format';
import type { ViewProps } from '../report';
import { linkTo, replaceRoute } from '../route';

function Year({ year, reviews, top, rising, falling }: YearOfTerms): JSX.Element {
  return (
    <li>
      <h3>
        {year} <span class="note under">{plural(reviews, 'review')}</span>
      </h3>
      <div>
        <ul class="chips">
          {top.map((used) => (
            <li key={used.term}>
              {used.term} <span class="note">{percent(used.reviews / reviews)}</span>
            </li>
          ))}
        </ul>
        {rising.length > 0 && (
          <p class="note">
            <strong>▲ Rising:</strong> {rising.join(', ')}
          </p>
        )}
        {falling.length > 0 && (
          <p class="note">
            <strong>▼ Falling:</strong> {falling.join(', ')}
          </p>
        )}
      </div>
    </li>
  );
}

export function CategoriesView({ report, params }: ViewProps): JSX.Element {
  const { categories } = report.explanations;
  const shown =
    categories.find(({ category }) => category === params.get('category')) ??
    categories.find(({ category }) => category === null && params.has('none')) ??
    categories.at(0);
  const choose = (category: string): void => replaceRoute(linkTo('categories', category ? { category } : { none: 1 }));
  const options = categories.map(({ category }): [string, string] => [category ?? '', categoryLabel(category)]);
  return (
    <Page
      title="Categories"
      note={
        shown &&
        `Complaints and praises are of all its rated reviews, and terms of ${count(shown.reviews)} sampled ones.`
      }
      action={shown && <Select label="Category" value={shown.category ?? ''} options={options} onChange={choose} />}
    >
      {shown && shown.complaints.length + shown.praises.length > 0 ? (
        <RemarkCards remarks={shown} among={{ category: shown.category }} />
      ) : (
        <Skipped report={report} title="No complaints or praises" analyses={['complaints_and_praises', 'topics']} />
      )}
      {shown && shown.years.length > 0 && (
        <Card
          title="Top terms, year by year"
          note="The share of reviews that use each, and the terms that moved beyond chance"
        >
          <ol class="years">
            {shown.years.toReversed().map((year) => (
              <Year key={year.year} {...year} />
            ))}
          </ol>
        </Card>
      )}
    </Page>
  );
}
