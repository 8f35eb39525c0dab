import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { plural } from '../../../support/wording';
import { Button } from '../components/controls';
import { Icon } from '../components/icon';
import { Empty, Notice, Page } from '../components/layout';
import { useApp } from '../state/app-state';
import { FileCard } from './file-card';
import { ReadOptionsForm } from './read-options-form';
import { type Uploads, UploadsContext } from './use-uploads';

export function AddView(): JSX.Element {
  const { operator, status } = useApp();
  const { files, take, discard, reread, add } = useContext(UploadsContext) as Uploads;
  const isRunning = status.activity?.state === 'running';
  const ready = files.filter(({ preview }) => preview).length;
  const isSettled = files.every(({ preview, fault }) => preview || fault);
  const choose = ({ currentTarget: input }: JSX.TargetedEvent<HTMLInputElement>): void => {
    take([...(input.files ?? [])]);
    input.value = '';
  };
  return (
    <Page
      title={status.run ? 'Add reviews' : 'Start with your reviews'}
      note={`An export from your shop, marketplace or app store. ${status.run?.synthetic ? 'It takes the place of the demo.' : 'Reviews that are here already are not counted twice.'}`}
      action={
        ready > 0 && (
          <Button look="primary" disabled={isRunning || !isSettled} onClick={add}>
            Add {plural(ready, 'file')}
          </Button>
        )
      }
    >
      {status.run && status.cases_run_id === null && !isRunning && (
        <Notice tone="info">
          The last run is of an earlier release, and made no cases.{' '}
          {operator && <Button onClick={add}>Make them now</Button>}
        </Notice>
      )}
      {operator ? (
        <label class={files.length > 0 ? 'drop small' : 'drop'}>
          <Icon name="upload" />
          <strong>Drop files here, or choose them</strong>
          <span class="note">
            CSV, TSV, Excel, JSON, XML or Parquet, compressed or not. You see how each is read before it is added.
          </span>
          <input type="file" multiple onChange={choose} />
        </label>
      ) : (
        <Empty title="Nothing to see yet">An operator must add reviews first.</Empty>
      )}
      {files.map((dropped, i) => (
        <FileCard key={i} dropped={dropped} onDiscard={isRunning ? undefined : () => discard(dropped)} />
      ))}
      {files.some(({ id }) => id) && !isRunning && (
        <ReadOptionsForm isOpen={files.some(({ id, fault }) => id && fault)} onSubmit={reread} />
      )}
    </Page>
  );
}
