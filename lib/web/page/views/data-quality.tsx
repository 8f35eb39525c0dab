import type { JSX } from 'preact';
import { sumBy } from '../../../support/numbers';
import { count, listed, plural } from '../../../support/wording';
import type { FileSummary, RowCounts } from '../../../workspace/summary';
import { Card, Definitions, Figures, Notice, Page } from '../components/layout';
import { Bar, Table } from '../components/table';
import { duration, sentenceCase, share } from '../format';
import type { ViewProps } from '../report';

const FATES: [keyof RowCounts, string][] = [
  ['kept', 'were analysed'],
  ['duplicates', 'repeated another row'],
  ['filtered', 'were left out by a filter'],
  ['rejected', 'could not be read'],
];

function InputFile({ file, open }: { file: FileSummary; open: boolean }): JSX.Element {
  return (
    <details class="file" open={open}>
      <summary>
        {file.name} {file.rejected > 0 && <span class="badge rejected">{count(file.rejected)} rejected</span>}
        <span class="note">
          {plural(file.read, 'row')} · {file.format}
        </span>
      </summary>
      {file.causes.length > 0 && (
        <Table
          label={`Rejected rows of ${file.name}`}
          rows={file.causes}
          columns={[
            { heading: 'Why rows were rejected', cell: ({ cause }) => cause },
            { heading: 'Rows', cell: ({ rows }) => count(rows) },
          ]}
        />
      )}
      {file.rejects && (
        <p class="note">
          The rejected rows are listed in <code>{file.rejects}</code>
        </p>
      )}
      <h3>Where each column came from</h3>
      <ul class="mapping">
        {Object.entries(file.mapping).map(([column, source]) => (
          <li key={column}>
            <code>{column}</code> <span class="note">{source === column ? 'same name' : `← ${source}`}</span>
          </li>
        ))}
      </ul>
    </details>
  );
}

function Timings({ timings }: { timings: Record<string, number> }): JSX.Element {
  const stages = Object.entries(timings);
  const total = sumBy(stages, ([, seconds]) => seconds);
  return (
    <Card title="Time per stage">
      <Table
        label="Timings"
        rows={stages}
        columns={[
          { heading: 'Stage', cell: ([stage]) => sentenceCase(stage) },
          { heading: 'Time', cell: ([, seconds]) => <Bar share={seconds / total}>{duration(seconds)}</Bar> },
        ]}
      />
    </Card>
  );
}

export function DataQualityView({ report: { summary, omissions } }: ViewProps): JSX.Element {
  const { rows, files, passed_over, paths } = summary;
  return (
    <Page title="Data quality" note={`What became of the ${plural(rows.read, 'row')} that were read.`}>
      {omissions.length > 0 && <Notice tone="info">To stay small, this page leaves out {listed(omissions)}.</Notice>}
      <Figures
        figures={FATES.map(([fate, meaning]) => ({
          label: sentenceCase(fate),
          value: count(rows[fate]),
          note: `${share(rows[fate] / rows.read || 0)} ${meaning}`,
        }))}
      />
      <Card title="Files">
        <div>
          {files
            .toSorted((a, b) => b.rejected - a.rejected)
            .map((file, index) => (
              <InputFile key={file.name} file={file} open={index === 0} />
            ))}
        </div>
      </Card>
      {passed_over.length > 0 && (
        <Card title="Files passed over">
          <Definitions items={passed_over.map(({ name, reason }) => [name, reason])} />
        </Card>
      )}
      <div class="columns">
        <Timings timings={summary.timings} />
        <Card title="This run">
          <Definitions
            items={[
              ['Run id', summary.run_id],
              ['Findings for spreadsheets', paths.findings_csv],
              ['Findings for programs', paths.findings],
            ]}
          />
        </Card>
      </div>
    </Page>
  );
}
