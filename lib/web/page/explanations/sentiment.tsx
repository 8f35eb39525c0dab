import type { JSX } from 'preact';
import { CONTRADICTION_PROBABILITY } from '../../../analysis/topics/contradictions';
import { count, percent, plural, shortened } from '../../../support/wording';
import type { SentimentModelSummary } from '../../../workspace/summary';
import { CalibrationChart } from '../charts/calibration-chart';
import { Card, Empty, Figures } from '../components/layout';
import { accuracyFigure, calibrationFigure } from '../components/model-figures';
import { Pager } from '../components/pager';
import { Quotes } from '../components/quotes';
import { Skipped } from '../components/skipped';
import { Table } from '../components/table';
import { NO_VALUE, sentenceCase, share } from '../format';
import type { ViewProps } from '../report';
import { linkTo, pageNumber } from '../route';

const PAGE_SIZE = 12;

function Scores({ model: { held_out: metrics } }: { model: SentimentModelSummary }): JSX.Element {
  return (
    <>
      <Figures
        figures={[
          accuracyFigure(metrics),
          {
            label: 'Balanced accuracy',
            value: percent(metrics.balanced_accuracy, 1),
            note: 'Both sides count the same',
          },
          { label: 'AUC', value: metrics.auc?.toFixed(3) ?? NO_VALUE, note: 'Guessing gives 0.5' },
          calibrationFigure(metrics),
        ]}
      />
      <div class="columns">
        <Card title="Per side" note="Negative is 1 or 2 stars and positive 4 or 5. Three stars are left out.">
          <Table
            label="Scores per side"
            rows={metrics.classes}
            columns={[
              { heading: 'Side', cell: ({ label }) => sentenceCase(label) },
              { heading: 'Precision', cell: ({ precision }) => percent(precision) },
              { heading: 'Recall', cell: ({ recall }) => percent(recall) },
              { heading: 'Reviews', cell: ({ reviews }) => count(reviews) },
            ]}
          />
        </Card>
        <Card title="Calibration">
          <CalibrationChart bins={metrics.calibration} />
        </Card>
      </div>
    </>
  );
}

function Contradictions({ report, params }: ViewProps): JSX.Element {
  const { contradictions } = report.explanations;
  const total = report.summary.sentiment?.contradicting_reviews ?? 0;
  const pages = Math.ceil(contradictions.length / PAGE_SIZE);
  const page = pageNumber(params, pages);
  const shown = contradictions.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  const rest =
    total > contradictions.length
      ? ` These are the ${count(contradictions.length)} plainest; tables/scores marks all.`
      : '';
  return (
    <Card
      title="Reviews whose text contradicts their stars"
      note={`The model is at least ${percent(CONTRADICTION_PROBABILITY)} sure of the opposite for ${plural(total, 'review')}.${rest}`}
    >
      <Quotes
        quotes={shown.map(({ quote }) => quote)}
        captions={shown.map(({ positive_probability: happy, product_id, product_title }) => {
          const reading = happy > 0.5 ? `${share(happy)} positive` : `${share(1 - happy)} negative`;
          return `Reads ${reading} · ${shortened(product_title ?? product_id ?? 'No product', 60)}`;
        })}
      />
      <Pager
        label="Page"
        position={page}
        length={pages}
        linkAt={(to) => linkTo('models', { task: 'sentiment', page: to })}
      />
    </Card>
  );
}

export function Sentiment({ report, params }: ViewProps): JSX.Element {
  const { models, sentiment, skipped } = report.summary;
  if (models.sentiment) {
    return (
      <>
        <Scores model={models.sentiment} />
        <Contradictions report={report} params={params} />
      </>
    );
  }
  if (sentiment === null) return <Skipped report={report} title="No sentiment model" analyses={['sentiment_model']} />;
  return (
    <Empty title="Sentiment comes from VADER's lexicon">
      No model could be learned from the stars. {skipped.find(({ analysis }) => analysis === 'sentiment_model')?.reason}{' '}
      VADER is a list of English words with their feeling. Its scores are not calibrated, and nothing here measures
      their accuracy.
    </Empty>
  );
}
