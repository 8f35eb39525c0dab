import type { JSX } from 'preact';
import { Empty } from '../components/layout';
import type { Report } from '../report';

export function NoFindings({ report }: { report: Report }): JSX.Element {
  return (
    <Empty title="No findings">
      {report.summary.skipped.length > 0
        ? 'Some analyses were skipped, so this does not mean that all is well. The overview says which, and why.'
        : 'No falling rating, new theme, wrong category or misfiled review stood out in these reviews.'}
    </Empty>
  );
}
