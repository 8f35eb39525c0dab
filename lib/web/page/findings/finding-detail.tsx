import type { JSX } from 'preact';
import type { Finding, LanguageShift, MisfiledReview } from '../../../detectors/finding';
import { count } from '../../../support/wording';
import { TimelineCard } from '../charts/timeline-card';
import { Card, Definitions, Figures, Page } from '../components/layout';
import { Pager } from '../components/pager';
import { Quotes } from '../components/quotes';
import { Bar, Table } from '../components/table';
import { RemarkCards } from '../explanations/remarks';
import { SimilarProducts } from '../explanations/similar-products';
import { share } from '../format';
import type { Report, ViewProps } from '../report';
import { figuresOf, significanceOf } from './figures';
import { FindingList, Labels } from './finding-list';
import { KINDS, productName, termsOf } from './kinds';
import { findingsLink, PAGE_SIZE, selectFindings } from './query';

const RELATED_SHOWN = 10;

function TermCounts({ evidence }: Pick<LanguageShift, 'evidence'>): JSX.Element {
  const use = (reviews: number, all: number): JSX.Element => (
    <Bar share={reviews / all}>
      {count(reviews)} of {count(all)}
    </Bar>
  );
  return (
    <Card title="Reviews that use each term">
      <Table
        label="Terms"
        rows={evidence.terms}
        columns={[
          { heading: 'Term', cell: ({ term }) => term },
          { heading: 'Before', cell: ({ before }) => use(before, evidence.reviews_before) },
          { heading: 'Since', cell: ({ since }) => use(since, evidence.reviews_since) },
        ]}
      />
    </Card>
  );
}

function ReviewBesideOthers({ evidence }: Pick<MisfiledReview, 'evidence'>): JSX.Element {
  const { quotes, foreign_words, product_words } = evidence;
  const wordsNote = (lead: string, words: string[]): string => (words.length > 0 ? `${lead}: ${words.join(', ')}` : '');
  return (
    <div class="columns">
      <Card title="The review" note={wordsNote('Words that point elsewhere', foreign_words)}>
        <Quotes quotes={quotes.slice(0, 1)} terms={foreign_words} />
      </Card>
      {quotes.length > 1 && (
        <Card title="Typical reviews of this product" note={wordsNote('Its usual words', product_words)}>
          <Quotes quotes={quotes.slice(1)} terms={product_words} />
        </Card>
      )}
    </div>
  );
}

function Reference({ report, finding }: { report: Report; finding: Finding }): JSX.Element {
  const items: [string, string][] = [
    ['Product id', finding.product_id],
    ['Finding id', finding.id],
    ['Score', `${finding.score.toFixed(2)}, for ranking within its kind`],
  ];
  if ('q_value' in finding.evidence) {
    const rate = share(report.summary.false_discovery_rate);
    items.push([
      'Could it be chance?',
      `${significanceOf(finding.evidence)}. The false discovery rate is set to ${rate}.`,
    ]);
  }
  return (
    <Card title="For reference">
      <Definitions items={items} />
    </Card>
  );
}

export function FindingDetail({ report, params, finding }: ViewProps & { finding: Finding }): JSX.Element {
  const selected = selectFindings(report, params);
  const index = selected.indexOf(finding);
  const related = report.findings.filter((other) => other.product_id === finding.product_id && other !== finding);
  const timeline = <TimelineCard report={report} subject={finding} />;
  const product = report.productsById.get(finding.product_id);
  const isDecline = finding.kind === 'rating_decline';
  return (
    <>
      <div class="heading">
        <a href={findingsLink(params, { page: index >= PAGE_SIZE ? Math.floor(index / PAGE_SIZE) + 1 : null })}>
          ← Back to findings
        </a>
        {index >= 0 && (
          <Pager
            label="Finding"
            position={index + 1}
            length={selected.length}
            linkAt={(position) => findingsLink(params, { open: selected[position - 1].id })}
          />
        )}
      </div>
      <Page title={productName(finding)} note={<Labels report={report} finding={finding} />}>
        <div class={`card reason ${finding.kind}`}>
          <p>{finding.reason}</p>
          <p class="note">{KINDS[finding.kind].advice}</p>
        </div>
        <Figures figures={figuresOf(finding)} />
        {isDecline && timeline}
        {finding.kind === 'language_shift' && <TermCounts evidence={finding.evidence} />}
        {finding.kind === 'misfiled_review' ? (
          <ReviewBesideOthers evidence={finding.evidence} />
        ) : (
          finding.evidence.quotes.length > 0 && (
            <Card title="What customers wrote">
              <Quotes quotes={finding.evidence.quotes} terms={termsOf(finding)} />
            </Card>
          )
        )}
        {!isDecline && timeline}
        {product && <RemarkCards remarks={product} />}
        {product && <SimilarProducts report={report} product={product} />}
        {related.length > 0 && (
          <Card
            title="Also on this product"
            note={related.length > RELATED_SHOWN && `The first ${RELATED_SHOWN} of ${count(related.length)}`}
          >
            <FindingList report={report} findings={related.slice(0, RELATED_SHOWN)} params={params} />
          </Card>
        )}
        <Reference report={report} finding={finding} />
      </Page>
    </>
  );
}
