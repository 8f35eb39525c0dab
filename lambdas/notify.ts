import { SFNClient } from '@aws-sdk/client-sfn';
import { inboxLink } from '../lib/alerts/formats';
import { describeChange } from '../lib/experiments/serving';
import { environment, type RunEvent, stepHandler, workspace } from '../lib/hosts/aws/lambda';
import { sendAlerts } from '../lib/hosts/aws/messages/alerts';
import { digestMessage, type Failure, failureMessage, REPORTED_ERROR } from '../lib/hosts/aws/messages/messages';
import { notify } from '../lib/hosts/aws/messages/topic';
import { type CandidateScores, candidateScoresKey } from '../lib/hosts/aws/models/blazingtext';
import { findExecution, stagesOf } from '../lib/hosts/aws/runs/executions';
import type { Turn } from '../lib/hosts/aws/runs/turn';
import { TURN_KEY } from '../lib/hosts/aws/storage/keys';
import { percent, plural } from '../lib/support/wording';
import { findDocument, readDocument } from '../lib/workspace/documents';
import { newRunId, runKeys } from '../lib/workspace/run';
import { readPlan } from '../lib/workspace/run-record';
import { readServing } from '../lib/workspace/serving-store';
import type { TrainedModels } from '../lib/workspace/summary';

const store = workspace();
const sfn = new SFNClient({});

async function reportFailure(executionArn: string, failure: Failure, runId?: string): Promise<string> {
  const stage = (await stagesOf(sfn, executionArn)).at(-1)?.stage ?? 'start';
  const message = await failureMessage(store, { executionArn, runId, stage }, failure);
  await notify(message);
  return message.lines.slice(0, 2).join('\n');
}

export const handler = stepHandler({
  alerts: async ({ run_id }: RunEvent) => ({ faults: await sendAlerts({ from: run_id }) }),

  /** From the schedule. */
  retry: async () => ({ faults: await sendAlerts('routine') }),

  async digest({ run_id }: RunEvent) {
    const { subject, lines } = await digestMessage(store, run_id);
    const scores = await findDocument<CandidateScores>(store, candidateScoresKey(run_id));
    if (scores) {
      const [own, blazingtext] = [scores.own, scores.blazingtext].map(({ accuracy }) => percent(accuracy, 1));
      const reviews = plural(scores.own.reviews, 'held-out review');
      lines.push('', `Category accuracy on the same ${reviews}: ours ${own}, BlazingText ${blazingtext}`);
    }
    const { category } = (await readDocument<TrainedModels>(store, runKeys(run_id).models)).summaries;
    const change = (await readServing(store)).history.find(({ model_id }) => model_id === category?.id);
    if (change && (await readPlan(store, run_id)).retrained !== null) lines.push('', describeChange(change));
    const faults = await sendAlerts({ from: run_id });
    await notify({ subject, lines: [...lines, '', `The cases: ${inboxLink(environment('APP_URL'))}`, ...faults] });
  },

  /** From the state machine, for a failure that it caught. */
  async failed({ execution_arn, state }: { execution_arn: string; state: { run_id?: string; failure: Failure } }) {
    const cause = await reportFailure(execution_arn, state.failure, state.run_id);
    return { cause, faults: state.run_id ? await sendAlerts({ from: state.run_id }) : [] };
  },

  /** From EventBridge, for what a state machine cannot catch: being stopped, its time limit, a fault of its own. */
  async ended({ execution_arn }: { execution_arn: string }) {
    // An item of a map. Its parent reports the failure.
    if (execution_arn.includes('/')) return;
    const execution = await findExecution(sfn, execution_arn);
    if (execution === null || execution.mapRunArn || execution.error === REPORTED_ERROR) return;
    // The description can lag the event. Lambda tries an event again after an error.
    if (execution.status === 'RUNNING') throw new Error(`${execution_arn} is not yet described as ended.`);
    const covered = (await findDocument<Turn>(store, TURN_KEY))?.covered;
    const failure = { Error: execution.error ?? execution.status, Cause: execution.cause };
    await reportFailure(execution_arn, failure, covered?.by === execution_arn ? covered.run_id : undefined);
    // Run ids sort by time.
    return { faults: await sendAlerts({ from: newRunId(execution.startDate as Date) }) };
  },
});
