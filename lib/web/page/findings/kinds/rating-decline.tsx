import type { JSX } from 'preact';
import type { Finding } from '../../../../detectors/kinds';
import { count, plural } from '../../../../support/wording';
import { TimelineCard } from '../../charts/timeline-card';
import type { Figure } from '../../components/layout';
import { Card } from '../../components/layout';
import { Share, Table } from '../../components/table';
import { shortDate, shortMonth, starChange, starEffect, stars } from '../../format';
import { ConcentrationCard } from './concentration';
import type { KindView } from './view';
import { CustomerQuotes } from './view';

function figures({ evidence, since }: Finding<'rating_decline'>): Figure[] {
  const { before, after, drop, drop_interval, latest, ongoing, category_trend: trend } = evidence;
  return [
    {
      label: `Since ${shortMonth(since)}`,
      value: starChange(before.mean_stars, after.mean_stars),
      note: `${plural(before.reviews, 'review')} before, ${count(after.reviews)} since`,
    },
    {
      label: 'Drop',
      value: `${stars(drop)} ★`,
      note: `95% interval ${stars(drop_interval[0])} to ${stars(drop_interval[1])}`,
    },
    {
      label: ongoing ? 'Still down' : 'No longer down',
      value: `${stars(latest.mean_stars)} ★`,
      note: `Last ${plural(latest.reviews, 'review')}, to ${shortDate(latest.until)}`,
    },
    {
      label: 'Rest of the category',
      value: trend ? starChange(trend.before.mean_stars, trend.after.mean_stars) : 'Unknown',
      note: trend ? 'Over the same months' : 'Too few reviews to compare',
    },
  ];
}

function Causes({ themes = [], before, after }: Finding<'rating_decline'>['evidence']): JSX.Element | null {
  if (themes.length === 0) return null;
  return (
    <Card title="Complaints that explain the fall">
      <Table
        label="Causes"
        rows={themes}
        columns={[
          { heading: 'Complaint', cell: ({ theme }) => theme },
          { heading: 'Before', cell: (it) => <Share reviews={it.before} of={before.reviews} /> },
          { heading: 'Since', cell: (it) => <Share reviews={it.after} of={after.reviews} /> },
          { heading: 'Stars', cell: (it) => starEffect(-it.stars) },
        ]}
      />
    </Card>
  );
}

export const ratingDeclineView: KindView<Finding<'rating_decline'>> = {
  icon: 'falling',
  figures,
  Detail: ({ report, finding }) => (
    <>
      <Causes {...finding.evidence} />
      <ConcentrationCard finding={finding} which="With 1 or 2 stars" />
      <TimelineCard report={report} subject={finding} />
      <CustomerQuotes quotes={finding.evidence.quotes} />
    </>
  ),
};
