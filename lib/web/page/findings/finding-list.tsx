import type { JSX } from 'preact';
import type { Finding } from '../../../detectors/kinds';
import { shortened } from '../../../support/wording';
import { Icon } from '../components/icon';
import { categoryLabel, productName } from '../format';
import type { Report } from '../report';
import { viewOf } from './kinds/views';
import { findingsLink } from './query';

export function Labels({ report, finding }: { report: Report; finding: Finding }): JSX.Element {
  const { icon, one } = viewOf(report, finding.kind);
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
        const view = viewOf(report, finding.kind);
        const figure = view.figures(finding).at(0);
        const excerpt = view.excerpt(finding) ?? view.review(finding)?.text;
        return (
          <li key={finding.id}>
            <div>
              <Labels report={report} finding={finding} />
              <a href={findingsLink(params, { open: finding.id })}>{shortened(productName(finding), 140)}</a>
              <p class="note">{finding.reason}</p>
              {excerpt && <p class="note excerpt">“{shortened(excerpt, 160)}”</p>}
            </div>
            {figure && (
              <p class="key-figure">
                <strong>{figure.value}</strong>
                <span class="note">{figure.label}</span>
              </p>
            )}
          </li>
        );
      })}
    </ol>
  );
}
