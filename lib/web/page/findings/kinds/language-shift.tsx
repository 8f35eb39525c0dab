import type { JSX } from 'preact';
import type { Finding } from '../../../../detectors/kinds';
import { count, plural } from '../../../../support/wording';
import { TimelineCard } from '../../charts/timeline-card';
import type { Figure } from '../../components/layout';
import { Card } from '../../components/layout';
import { Bar, Table } from '../../components/table';
import { shortMonth, starChange } from '../../format';
import { ConcentrationCard } from './concentration';
import type { KindView } from './view';
import { CustomerQuotes } from './view';

function figures({ evidence, since, terms }: Finding<'language_shift'>): Figure[] {
  const { reviews_before, reviews_since, stars_before, stars_since, complaint } = evidence;
  return [
    {
      label: complaint ? 'Complaint' : 'Not a complaint',
      value: `“${terms[0]}”`,
      note: terms.length > 1 ? `And ${plural(terms.length - 1, 'related term')}` : undefined,
    },
    {
      label: 'Since',
      value: shortMonth(since),
      note: `${plural(reviews_before, 'review')} before, ${count(reviews_since)} since`,
    },
    ...(stars_since === null
      ? []
      : [{ label: 'Rating', value: starChange(stars_before, stars_since), note: 'Before and since' }]),
  ];
}

function TermCounts({ evidence }: Pick<Finding<'language_shift'>, 'evidence'>): JSX.Element {
  const use = (reviews: number, all: number): JSX.Element => (
    <Bar share={reviews / all}>
      {count(reviews)} of {count(all)}
    </Bar>
  );
  return (
    <Card title="Reviews that use each term">
      <Table
        label="Terms"
        rows={evidence.terms}
        columns={[
          { heading: 'Term', cell: ({ term }) => term },
          { heading: 'Before', cell: ({ before }) => use(before, evidence.reviews_before) },
          { heading: 'Since', cell: ({ since }) => use(since, evidence.reviews_since) },
        ]}
      />
    </Card>
  );
}

export const languageShiftView: KindView<Finding<'language_shift'>> = {
  icon: 'speech',
  figures,
  terms: ({ terms }) => terms,
  Detail: ({ report, finding }) => (
    <>
      <TermCounts evidence={finding.evidence} />
      <ConcentrationCard finding={finding} which={`With “${finding.terms[0]}”`} />
      <CustomerQuotes quotes={finding.evidence.quotes} terms={finding.terms} />
      <TimelineCard report={report} subject={finding} />
    </>
  ),
};
