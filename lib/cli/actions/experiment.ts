import { randomUUID } from 'node:crypto';
import { type Action, type Change, describeChange } from '../../experiments/serving';
import { readTally } from '../../hosts/local/events/read-tally';
import { FolderStore } from '../../hosts/local/storage/folder-store';
import { withWorkspace } from '../../hosts/local/storage/workspace';
import { InputError } from '../../support/errors';
import { actOnExperiment, type Experiment, experimentStatus, readServing } from '../../workspace/serving-store';
import { describeExperiment } from '../describe-experiment';
import { type GlobalFlags, PROGRAM, printResult } from '../output';

type ExperimentFlags = GlobalFlags & { name?: string };

export async function status(flags: ExperimentFlags): Promise<void> {
  await printResult(flags, await (await openExperiment(flags)).status(), describeExperiment);
}

export async function act(action: Action, flags: ExperimentFlags): Promise<void> {
  const experiment = await openExperiment(flags);
  const change = await experiment.act(action);
  const result = { change, ...(await experiment.status()) };
  await printResult(flags, result, ({ test, champion }) => [
    change ? describeChange(change) : `Nothing changed. ${test?.reason ?? 'No split test is running.'}`,
    `Champion: ${champion}`,
  ]);
}

async function openExperiment({ workspace, name }: ExperimentFlags): Promise<Experiment> {
  const bucket = workspace.startsWith('s3://') ? workspace : null;
  if (bucket !== null || name !== undefined) {
    const { deployedExperiment } = await import('../../hosts/aws/experiments/deployed-experiment');
    return deployedExperiment(name ?? 'reviewops', bucket, console.error);
  }
  const store = new FolderStore(workspace);
  const events = { tally: (testId: string) => readTally(store.root, testId) };
  const onWait = (): void => console.error('A run is using this workspace; waiting for it to end.');
  return {
    status: () => experimentStatus(store, events),
    async act(action: Action): Promise<Change | null> {
      if ((await readServing(store)).category === null) {
        throw new InputError(`${workspace} has no category model yet. Make one with "${PROGRAM} run".`);
      }
      return withWorkspace(workspace, onWait, () =>
        actOnExperiment(store, events, action, `command-line-${randomUUID()}`),
      );
    },
  };
}
