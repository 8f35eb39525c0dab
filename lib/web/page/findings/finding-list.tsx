import type { JSX } from 'preact';
import type { Finding } from '../../../detectors/finding';
import { shortened } from '../../../support/wording';
import { Icon } from '../components/icon';
import { categoryLabel } from '../format';
import type { Report } from '../report';
import { figuresOf } from './figures';
import { KINDS, productName } from './kinds';
import { findingsLink } from './query';

export function Labels({ report, finding }: { report: Report; finding: Finding }): JSX.Element {
  const { icon, one } = KINDS[finding.kind];
  return (
    <span class="labels">
      <span class={`badge ${finding.kind}`}>
        <Icon name={icon} />
        {one}
      </span>
      {report.newIds.has(finding.id) && <span class="badge new">New</span>}
      {finding.product_category !== null && <span>{categoryLabel(finding.product_category)}</span>}
    </span>
  );
}

interface Props {
  report: Report;
  findings: Finding[];
  /** The search and filters to return to from a finding. */
  params?: URLSearchParams;
}

export function FindingList({ report, findings, params = new URLSearchParams() }: Props): JSX.Element {
  return (
    <ol class="findings">
      {findings.map((finding) => {
        const [{ label, value }] = figuresOf(finding);
        const review = finding.kind === 'misfiled_review' ? finding.evidence.quotes[0] : undefined;
        return (
          <li key={finding.id}>
            <div>
              <Labels report={report} finding={finding} />
              <a href={findingsLink(params, { open: finding.id })}>{shortened(productName(finding), 140)}</a>
              <p class="note">{finding.reason}</p>
              {review && <p class="note excerpt">“{shortened(review.text, 160)}”</p>}
            </div>
            <p class="key-figure">
              <strong>{value}</strong>
              <span class="note">{label}</span>
            </p>
          </li>
        );
      })}
    </ol>
  );
}
