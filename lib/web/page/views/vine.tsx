import type { JSX } from 'preact';
import { type Comparison, type Side, VERDICT_WORDS } from '../../../analysis/vine/comparison';
import type { VineBias } from '../../../analysis/vine/vine-bias';
import { categoryName, count, percent, plural } from '../../../support/wording';
import { Card, Figures, Notice, Page } from '../components/layout';
import { Skipped } from '../components/skipped';
import { Table } from '../components/table';
import { NO_VALUE, sentenceCase, signed } from '../format';
import type { ViewProps } from '../report';

const shareOf = ({ share }: Side): string => (share === null ? NO_VALUE : percent(share));
const countsOf = ({ five_star, reviews }: Side): string => `${count(five_star)} of ${count(reviews)}`;
const points = (gap: number): string => signed(100 * gap, 0);
const gapOf = ({ difference }: Comparison): string => (difference ? `${points(difference.estimate)} points` : NO_VALUE);
const intervalOf = ({ difference }: Comparison): string =>
  difference ? `${points(difference.low)} to ${points(difference.high)}` : '';
const verdictOf = ({ verdict }: Comparison): string => sentenceCase(VERDICT_WORDS[verdict]);

function chanceOf({ adjusted_p_value: p }: Comparison): string {
  if (p === null) return 'It needs reviews of both kinds';
  return p < 0.001 ? 'Exact test: p < 0.001' : `Exact test: p = ${p.toFixed(3)}`;
}

function Compared({ title, note, comparison }: { title: string; note: string; comparison: Comparison }): JSX.Element {
  const { vine, non_vine, difference } = comparison;
  return (
    <Card title={title} note={note}>
      <Figures
        figures={[
          { label: 'Five stars from Vine', value: shareOf(vine), note: countsOf(vine) },
          { label: 'From the rest', value: shareOf(non_vine), note: countsOf(non_vine) },
          {
            label: 'Difference',
            value: gapOf(comparison),
            note: difference ? `95% interval: ${intervalOf(comparison)}` : '',
          },
          { label: 'Verdict on Vine', value: verdictOf(comparison), note: chanceOf(comparison) },
        ]}
      />
    </Card>
  );
}

function twoLines(figure: string, detail: string): JSX.Element {
  return (
    <>
      {figure} <span class="note under">{detail}</span>
    </>
  );
}

function Bias({ bias }: { bias: VineBias }): JSX.Element {
  const { thresholds, within_products, categories, unflagged } = bias;
  const among = `With ${count(thresholds.min_votes)} or more votes, ${percent(thresholds.min_helpful_share)} or more of them helpful`;
  return (
    <>
      {unflagged > 0 && (
        <Notice tone="info">Left out, for not saying whether they are Vine: {plural(unflagged, 'review')}.</Notice>
      )}
      <Compared title="All reviews" note={among} comparison={bias} />
      <Compared
        title="Within products"
        note={`Vine goes to chosen products, so this compares each with itself: ${plural(within_products.products, 'product')} with both kinds.`}
        comparison={within_products}
      />
      {categories.length > 0 && (
        <Card
          title="Per category"
          note="Verdicts allow for the number of categories tested. “Too few to tell” does not mean that there is no bias."
        >
          <Table
            label="Vine per category"
            rows={categories}
            columns={[
              { heading: 'Category', cell: ({ category }) => categoryName(category) },
              { heading: 'Verdict', cell: verdictOf, prose: true },
              { heading: 'Vine', cell: ({ vine }) => twoLines(shareOf(vine), countsOf(vine)) },
              { heading: 'The rest', cell: ({ non_vine }) => twoLines(shareOf(non_vine), countsOf(non_vine)) },
              { heading: 'Difference', cell: (row) => twoLines(gapOf(row), intervalOf(row)), optional: true },
              {
                heading: 'Within products',
                cell: ({ within_products: within }) => twoLines(gapOf(within), verdictOf(within)),
                optional: true,
              },
            ]}
          />
        </Card>
      )}
    </>
  );
}

export function VineView({ report }: ViewProps): JSX.Element {
  const { vine } = report.summary;
  return (
    <Page title="Vine" note="Do reviewers who were given the product give five stars more often than others?">
      {vine ? <Bias bias={vine} /> : <Skipped report={report} title="No Vine comparison" analyses={['vine_bias']} />}
    </Page>
  );
}
