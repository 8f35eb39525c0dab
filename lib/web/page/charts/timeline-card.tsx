import type { JSX } from 'preact';
import { plural } from '../../../support/wording';
import { Card } from '../components/layout';
import { stars } from '../format';
import type { Report } from '../report';
import { RatingTimeline, ratedMonths, type TimelineSubject } from './rating-timeline';

export function TimelineCard({ report, subject }: { report: Report; subject: TimelineSubject }): JSX.Element {
  const product = report.productsById.get(subject.product_id);
  const rating = product?.mean_stars ? `, ${stars(product.mean_stars)} stars on average` : '';
  return (
    <Card title="Rating over time" note={product && plural(product.reviews, 'review') + rating}>
      {ratedMonths(report, subject).length > 0 ? (
        <RatingTimeline report={report} subject={subject} />
      ) : (
        <p class="note">No review of this product has both a date and stars.</p>
      )}
    </Card>
  );
}
