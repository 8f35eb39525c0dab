import type { JSX } from 'preact';
import { listed } from '../../../support/wording';
import { Empty } from '../components/layout';
import type { Report } from '../report';

export function NoFindings({ report }: { report: Report }): JSX.Element {
  return (
    <Empty title="No findings">
      {report.summary.skipped.length > 0
        ? 'Some analyses were skipped, so this does not mean that all is well. The overview says which, and why.'
        : `Nothing stood out among ${listed(Object.values(report.kinds).map(({ many }) => many.toLowerCase()))}.`}
    </Empty>
  );
}
