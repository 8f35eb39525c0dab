import type { JSX } from 'preact';
import type { Finding } from '../../../../detectors/kinds';
import { count, plural } from '../../../../support/wording';
import { TimelineCard } from '../../charts/timeline-card';
import type { Figure } from '../../components/layout';
import { Card } from '../../components/layout';
import { Share, Table } from '../../components/table';
import { shortMonth, starChange } from '../../format';
import { ConcentrationCard } from './concentration';
import type { KindView } from './view';
import { CustomerQuotes } from './view';

function figures({ evidence, since, terms, theme }: Finding<'language_shift'>): Figure[] {
  const { reviews_before, reviews_since, stars_before, stars_since, complaint } = evidence;
  return [
    {
      label: complaint ? 'Complaint' : 'Not a complaint',
      value: theme ?? `“${terms[0]}”`,
      note: !theme && terms.length > 1 ? `And ${plural(terms.length - 1, 'related term')}` : undefined,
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

function TermCounts({ evidence, theme }: Pick<Finding<'language_shift'>, 'evidence' | 'theme'>): JSX.Element {
  return (
    <Card title="Reviews that say it">
      <Table
        label="Terms"
        rows={[...(theme ? [{ term: `${theme}, in any words`, ...evidence.mentions }] : []), ...evidence.terms]}
        columns={[
          { heading: 'Term', cell: ({ term }) => term },
          { heading: 'Before', cell: ({ before }) => <Share reviews={before} of={evidence.reviews_before} /> },
          { heading: 'Since', cell: ({ since }) => <Share reviews={since} of={evidence.reviews_since} /> },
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
      <TermCounts evidence={finding.evidence} theme={finding.theme} />
      <ConcentrationCard finding={finding} which={`With “${finding.theme ?? finding.terms[0]}”`} />
      <CustomerQuotes quotes={finding.evidence.quotes} terms={finding.terms} />
      <TimelineCard report={report} subject={finding} />
    </>
  ),
};
