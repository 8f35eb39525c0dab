import type { JSX } from 'preact';
import { count, plural } from '../../../support/wording';
import { Empty, Notice, Page } from '../components/layout';
import { Pager } from '../components/pager';
import { Filters } from '../findings/filters';
import { FindingDetail } from '../findings/finding-detail';
import { FindingList } from '../findings/finding-list';
import { NoFindings } from '../findings/no-findings';
import { findingsLink, PAGE_SIZE, selectFindings } from '../findings/query';
import type { ViewProps } from '../report';
import { linkTo, pageNumber } from '../route';

function Results({ report, params }: ViewProps): JSX.Element {
  const selected = selectFindings(report, params);
  const pages = Math.ceil(selected.length / PAGE_SIZE);
  const page = pageNumber(params, pages);
  const filtered = selected.length < report.findings.length;
  return (
    <>
      <p class="note" role="status">
        {filtered && `${count(selected.length)} of `}
        {plural(report.findings.length, 'finding')}
        {filtered && ' · '}
        {filtered && <a href={linkTo('findings')}>Clear filters</a>}
      </p>
      {selected.length === 0 ? (
        <Empty title="Nothing matches">Try fewer words, or clear the filters.</Empty>
      ) : (
        <div class="card flush">
          <FindingList
            report={report}
            findings={selected.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)}
            params={params}
          />
        </div>
      )}
      <Pager label="Page" position={page} length={pages} linkAt={(to) => findingsLink(params, { page: to })} />
    </>
  );
}

export function FindingsView({ report, params }: ViewProps): JSX.Element {
  const { findings, totalFindings } = report;
  const openId = params.get('open');
  const open = findings.find((finding) => finding.id === openId);
  if (open) return <FindingDetail report={report} params={params} finding={open} />;
  return (
    <Page title="Findings" note="Open one to see its figures and the reviews behind it.">
      {openId && <Notice tone="warning">The finding that this link names is not in this report.</Notice>}
      {findings.length < totalFindings && (
        <Notice tone="info">
          To stay small, this page holds the {count(findings.length)} highest ranked of {count(totalFindings)} findings.
          All of them are in findings.csv and findings.jsonl.
        </Notice>
      )}
      {totalFindings === 0 ? (
        <NoFindings report={report} />
      ) : (
        <>
          <Filters report={report} params={params} />
          <Results report={report} params={params} />
        </>
      )}
    </Page>
  );
}
