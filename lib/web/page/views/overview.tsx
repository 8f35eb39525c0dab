import type { JSX } from 'preact';
import type { Finding, FindingKind } from '../../../detectors/kinds';
import { count, plural, shortened } from '../../../support/wording';
import type { Changes } from '../../../workspace/stored-findings';
import { reviewCount } from '../../../workspace/summary';
import { bestFirst } from '../../best-first';
import { RatingTimeline, ratedMonths } from '../charts/rating-timeline';
import { Icon } from '../components/icon';
import { Card, Definitions, Notice, Page } from '../components/layout';
import { RATED, ReviewsLink } from '../components/reviews-link';
import { Bar, Table } from '../components/table';
import { FindingList } from '../findings/finding-list';
import { viewOf } from '../findings/kinds/views';
import { NoFindings } from '../findings/no-findings';
import { productName, sentenceCase, shortMonth } from '../format';
import type { Report, ViewProps } from '../report';
import { linkTo } from '../route';

const TOP_FINDINGS = 6;
const GONE_SHOWN = 5;

function KindTile({ report, kind }: { report: Report; kind: FindingKind }): JSX.Element {
  const { many, icon, meaning } = viewOf(report, kind);
  const total = report.summary.findings[kind];
  const skipped = total === 0 && report.summary.skipped.some(({ analysis }) => analysis === kind);
  const shown = report.findings.filter((finding) => finding.kind === kind);
  const fresh = shown.filter((finding) => report.newIds.has(finding.id)).length;
  return (
    <a class={`tile ${kind}`} href={linkTo('findings', { kind })}>
      <span class="kind">
        <Icon name={icon} />
        {many}
      </span>
      <span class="value">
        {skipped ? <small>Skipped</small> : count(total)}
        {fresh > 0 && <span class="badge new">{`${count(fresh)}${shown.length < total ? '+' : ''} new`}</span>}
      </span>
      <span class="note">{meaning}</span>
    </a>
  );
}

function Spotlight({ report, finding }: { report: Report; finding: Finding }): JSX.Element {
  return (
    <Card
      title={`Top ${report.kinds[finding.kind].one.toLowerCase()}`}
      note={<a href={linkTo('findings', { open: finding.id })}>{shortened(productName(finding), 90)}</a>}
    >
      <RatingTimeline report={report} subject={finding} />
    </Card>
  );
}

function SinceLastRun({ changes, newCount }: { changes: Changes; newCount: number }): JSX.Element {
  const gone = changes.gone.slice(0, GONE_SHOWN);
  return (
    <Card title="Since the last run" note={`Compared with run ${changes.previous_run_id}`}>
      <p>
        {newCount > 0 ? <a href={linkTo('findings', { new: 1 })}>{plural(newCount, 'new finding')}</a> : 'Nothing new'}
        {changes.gone_count > 0 ? `, and ${count(changes.gone_count)} gone` : ', and nothing gone'}
        {changes.gone_count > gone.length && gone.length > 0 ? ', among them:' : '.'}
      </p>
      {gone.length > 0 && (
        <Definitions items={gone.map((finding) => [`Gone: ${shortened(productName(finding), 90)}`, finding.reason])} />
      )}
    </Card>
  );
}

function MainComplaints({ summary: { main_complaints: main = [] } }: Pick<Report, 'summary'>): JSX.Element | null {
  if (main.length === 0) return null;
  const most = Math.max(...main.map(({ reviews }) => reviews));
  return (
    <Card
      title="Main complaints"
      note="Over all products, by the stars that they cost"
      action={<a href={linkTo('categories')}>With quotes →</a>}
    >
      <Table
        label="Main complaints"
        rows={main}
        columns={[
          { heading: 'Complaint', cell: ({ theme }) => theme },
          {
            heading: 'Reviews',
            cell: ({ theme, theme_id = theme, reviews }) => (
              <Bar share={reviews / most}>
                <ReviewsLink to={{ theme: theme_id, sentiment: 'negative', stars: RATED }}>
                  {count(reviews)}
                </ReviewsLink>
              </Bar>
            ),
          },
        ]}
      />
    </Card>
  );
}

function analysisName({ kinds }: Report, analysis: string): string {
  return analysis in kinds ? kinds[analysis as FindingKind].many : sentenceCase(analysis);
}

export function OverviewView({ report }: ViewProps): JSX.Element {
  const { summary, changes } = report;
  const top = bestFirst(report.findings).slice(0, TOP_FINDINGS);
  const spotlight = top.find((finding) => 'since' in finding && ratedMonths(report, finding).length > 0);
  const period = summary.period ? `, ${shortMonth(summary.period.from)} to ${shortMonth(summary.period.until)}` : '';
  const products = summary.products > 0 ? ` of ${plural(summary.products, 'product')}` : '';
  return (
    <Page
      title="What needs attention"
      note={plural(reviewCount(summary), 'review') + products + period}
      action={
        changes && (
          <p class="note">
            {count(report.new_count)} new and {count(changes.gone_count)} gone since the last run
          </p>
        )
      }
    >
      {summary.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {summary.sentiment?.scored_by === 'vader' && (
        <Notice tone="info">
          With too few stars to learn from, <a href={linkTo('models', { task: 'sentiment' })}>sentiment</a> comes from
          VADER's lexicon.
        </Notice>
      )}
      <div class="tiles">
        {report.kindOrder.map((kind) => (
          <KindTile key={kind} report={report} kind={kind} />
        ))}
      </div>
      <div class="columns lead">
        {top.length === 0 ? (
          <NoFindings report={report} />
        ) : (
          <Card title="Start here" action={<a href={linkTo('findings')}>All findings →</a>}>
            <FindingList report={report} findings={top} />
          </Card>
        )}
        <div class="stack">
          {spotlight && <Spotlight report={report} finding={spotlight} />}
          <MainComplaints summary={summary} />
          {changes ? (
            <SinceLastRun changes={changes} newCount={report.new_count} />
          ) : (
            <Card
              title="First run"
              note="From the next run in this workspace on, the report says what is new and what is gone."
            />
          )}
          {summary.skipped.length > 0 && (
            <Card title="Skipped analyses" note="The input could not support these.">
              <Definitions
                items={summary.skipped.map(({ analysis, reason }) => [analysisName(report, analysis), reason])}
              />
            </Card>
          )}
        </div>
      </div>
    </Page>
  );
}
