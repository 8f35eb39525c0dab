import type { JSX } from 'preact';
import type { ClassMetrics } from '../../../analysis/models/metrics';
import { categoryName, count, listed, percent, plural } from '../../../support/wording';
import type { CategoryModelSummary } from '../../../workspace/summary';
import { CalibrationChart } from '../charts/calibration-chart';
import { Chips } from '../components/chips';
import { CommonMistakes, ConfusionMatrix } from '../components/confusion';
import { Card, Definitions, Figures, Notice, Page } from '../components/layout';
import { accuracyFigure, calibrationFigure } from '../components/model-figures';
import { Skipped } from '../components/skipped';
import { Bar, Table } from '../components/table';
import { Tabs } from '../components/tabs';
import { Sentiment } from '../explanations/sentiment';
import type { ViewProps } from '../report';
import { linkTo } from '../route';

function PerClass({ classes }: { classes: ClassMetrics[] }): JSX.Element {
  return (
    <Card
      title="Per category"
      note="Precision: how often the model is right when it names the category. Recall: how much of the category it finds."
    >
      <Table
        label="Scores per category"
        rows={classes.toSorted((a, b) => b.f1 - a.f1)}
        columns={[
          { heading: 'Category', cell: ({ label }) => categoryName(label) },
          { heading: 'F1', cell: ({ f1 }) => <Bar share={f1}>{f1.toFixed(2)}</Bar> },
          { heading: 'Precision', cell: ({ precision }) => percent(precision) },
          { heading: 'Recall', cell: ({ recall }) => percent(recall) },
          { heading: 'Reviews', cell: ({ reviews }) => count(reviews) },
        ]}
      />
    </Card>
  );
}

function CategoryModel({ model }: { model: CategoryModelSummary }): JSX.Element {
  const { held_out: metrics, siblings, left_out } = model;
  const names = (categories: string[]): string => listed(categories.map(categoryName));
  return (
    <>
      <Figures
        figures={[
          accuracyFigure(metrics),
          { label: 'Macro-F1', value: metrics.macro_f1.toFixed(3), note: 'Every category counts the same' },
          calibrationFigure(metrics),
          {
            label: 'Training reviews',
            value: count(model.training_reviews),
            note: plural(metrics.classes.length, 'category', 'categories'),
          },
        ]}
      />
      <PerClass classes={metrics.classes} />
      <div class="columns">
        <div class="stack">
          <Card
            title="Calibration"
            note="Points near the diagonal mean that the model's confidence can be taken at face value."
          >
            <CalibrationChart bins={metrics.calibration} />
          </Card>
          <Card
            title="Sibling categories"
            note="Text cannot tell these apart, so a mix-up between them is not a finding."
          >
            {siblings.length === 0 ? <p>None were found.</p> : <Chips items={siblings.map(names)} />}
            {left_out.length > 0 && <Definitions items={[['Too small to train on', names(left_out)]]} />}
          </Card>
        </div>
        <CommonMistakes metrics={metrics} />
      </div>
      <ConfusionMatrix metrics={metrics} />
    </>
  );
}

function Category({ report }: ViewProps): JSX.Element {
  const { category } = report.summary.models;
  if (category) return <CategoryModel model={category} />;
  return <Skipped report={report} title="No category model" analyses={['category_model']} />;
}

const TASKS = [
  { task: 'category', label: 'Category', Content: Category },
  { task: 'sentiment', label: 'Sentiment', Content: Sentiment },
];

export function ModelsView({ report, params }: ViewProps): JSX.Element {
  const shown = TASKS.find(({ task }) => task === params.get('task')) ?? TASKS[0];
  const tabs = TASKS.map(({ task, label }): [string, string] => [label, linkTo('models', { task })]);
  return (
    <Page
      title="Models"
      note={`How well a review's ${shown.task} can be told from its text, on products that the model never trained on.`}
      action={<Tabs label="Model" current={shown.label} tabs={tabs} />}
    >
      {report.summary.synthetic && (
        <Notice tone="warning">
          These scores come from generated reviews and say nothing about quality on real ones.
        </Notice>
      )}
      <shown.Content report={report} params={params} />
    </Page>
  );
}
