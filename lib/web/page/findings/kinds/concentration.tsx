import type { JSX } from 'preact';
import type { Concentration } from '../../../../detectors/concentration';
import { Card } from '../../components/layout';
import { Share, Table } from '../../components/table';
import { shortMonth } from '../../format';

interface ConcentrationProps {
  finding: { since: string; evidence: { concentration?: Concentration } };
  /** Tells the affected reviews, as in "With 1 or 2 stars". */
  which: string;
}

export function ConcentrationCard({ finding, which }: ConcentrationProps): JSX.Element | null {
  const { concentration: it } = finding.evidence;
  if (!it) return null;
  const attribute = it.attribute.replaceAll('_', ' ');
  return (
    <Card title={`Concentrated in ${attribute} “${it.value}”`} note={`Reviews whose ${attribute} is known`}>
      <Table
        label="Concentration"
        rows={[
          { name: which, reviews: it.affected_with_value, all: it.affected },
          { name: 'The others', reviews: it.others_with_value, all: it.others },
        ]}
        columns={[
          { heading: `Since ${shortMonth(finding.since)}`, cell: ({ name }) => name },
          {
            heading: `With this ${attribute}`,
            cell: ({ reviews, all }) => <Share reviews={reviews} of={all} />,
          },
        ]}
      />
    </Card>
  );
}
