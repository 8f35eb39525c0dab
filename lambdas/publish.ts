import { SFNClient } from '@aws-sdk/client-sfn';
import { type RunEvent, stepHandler, workspace } from '../lib/hosts/aws/lambda';
import { stagesOf } from '../lib/hosts/aws/runs/executions';
import { publish } from '../lib/pipeline/publish/stage';
import { loadRun, STAGES } from '../lib/workspace/run';

export const handler = stepHandler({
  async publish({ run_id, execution_arn }: RunEvent) {
    const entered = await stagesOf(new SFNClient({}), execution_arn);
    const timed = entered.filter(({ stage }) => STAGES.some((known) => known === stage));
    const timings = Object.fromEntries(timed.map(({ stage, seconds }) => [stage, seconds]));
    const { rows, findings } = await publish(workspace(), await loadRun(workspace(), run_id), timings);
    return { rows, findings };
  },
});
