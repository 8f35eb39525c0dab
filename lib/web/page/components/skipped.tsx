import type { JSX } from 'preact';
import type { Report } from '../report';
import { Empty } from './layout';

/** Stands in for a view, with the reason of the first of its analyses that was skipped. */
export function Skipped({
  report,
  title,
  analyses,
}: {
  report: Report;
  title: string;
  analyses: string[];
}): JSX.Element {
  const skipped = report.summary.skipped.find(({ analysis }) => analyses.includes(analysis));
  return <Empty title={title}>{skipped?.reason ?? 'This run has too few reviews for it.'}</Empty>;
}
