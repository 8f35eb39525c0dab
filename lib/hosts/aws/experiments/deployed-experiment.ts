import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { SFNClient, StartExecutionCommand } from '@aws-sdk/client-sfn';
import type { Action, Change } from '../../../experiments/serving';
import { InputError } from '../../../support/errors';
import { type Experiment, experimentStatus } from '../../../workspace/serving-store';
import { type ApiOutputs, readOutputs, readStackOutputs } from '../deployment/outputs';
import { consoleLink, findExecution } from '../runs/executions';
import { S3Store } from '../storage/s3-store';
import { DynamoEvents } from './dynamo-events';

const POLL_MILLISECONDS = 2000;

/** A deployment's split test. Actions go through its state machine, which also changes the endpoints and notifies. */
export async function deployedExperiment(
  deployment: string,
  workspace: string | null,
  tell: (note: string) => void,
): Promise<Experiment> {
  const { Bucket } = await readOutputs(deployment);
  const { EventsTable, StateMachineArn } = await readStackOutputs<ApiOutputs>(deployment, 'api');
  if (workspace !== null && workspace.replace(/\/+$/, '') !== `s3://${Bucket}`) {
    throw new InputError(`The workspace of ${deployment} is s3://${Bucket}, not ${workspace}. Choose with --name.`);
  }
  return {
    status: () => experimentStatus(new S3Store(Bucket), new DynamoEvents(EventsTable)),
    async act(action: Action): Promise<Change | null> {
      const sfn = new SFNClient({});
      const request = { stateMachineArn: StateMachineArn, name: `command-line-${randomUUID()}` };
      const { executionArn = '' } = await sfn.send(
        new StartExecutionCommand({ ...request, input: JSON.stringify({ action }) }),
      );
      tell(
        `Started. Changing an endpoint takes minutes, and goes on if you stop watching: ${consoleLink(executionArn)}`,
      );
      for (;;) {
        await sleep(POLL_MILLISECONDS);
        const { status = 'RUNNING', output = '{}', error, cause = '' } = (await findExecution(sfn, executionArn)) ?? {};
        if (status === 'SUCCEEDED') return JSON.parse(output).change;
        if (error === 'InputError') throw new InputError(cause.replace(/ \(InputError\)$/, ''));
        if (status !== 'RUNNING') throw new Error(`The execution ended as ${status}.\n${cause}`);
      }
    },
  };
}
