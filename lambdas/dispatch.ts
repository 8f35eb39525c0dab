import { SFNClient } from '@aws-sdk/client-sfn';
import type { SQSEvent } from 'aws-lambda';
import { environment, workspace } from '../lib/hosts/aws/lambda';
import { requestRun } from '../lib/hosts/aws/runs/turn';

const sfn = new SFNClient({});

/** An upload event only prompts a look at `incoming/`, so its order, repeats and key encoding do not matter. */
export async function handler({ Records }: SQSEvent): Promise<void> {
  const execution = await requestRun(workspace(), sfn, environment('STATE_MACHINE_ARN'));
  console.info({ step: 'dispatch', events: Records.length, execution });
}
