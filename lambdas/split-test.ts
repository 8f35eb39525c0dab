import { z } from 'zod';
import { ACTIONS, type Change, describeChange } from '../lib/experiments/serving';
import { DynamoEvents } from '../lib/hosts/aws/experiments/dynamo-events';
import { environment, stepHandler, workspace } from '../lib/hosts/aws/lambda';
import { causeOf, type Failure } from '../lib/hosts/aws/messages/messages';
import { notify } from '../lib/hosts/aws/messages/topic';
import { servingPlan } from '../lib/hosts/aws/models/serving-endpoints';
import { consoleLink } from '../lib/hosts/aws/runs/executions';
import { InputError } from '../lib/support/errors';
import { actOnExperiment, openSplitTest } from '../lib/workspace/serving-store';

const store = workspace();
const events = new DynamoEvents(environment('EVENTS_TABLE'));
// Strict, so that a misspelt request is not taken for an evaluation. The console's own default input has a Comment.
const inputSchema = z.strictObject({ action: z.enum(ACTIONS).default('evaluate'), Comment: z.string().optional() });

export const handler = stepHandler({
  async act({ input, execution_arn }: { input: unknown; execution_arn: string }) {
    const { data } = inputSchema.safeParse(input);
    if (!data) throw new InputError(`The input must be {} or {"action": ...} with one of ${ACTIONS.join(', ')}.`);
    const change = await actOnExperiment(store, events, data.action, execution_arn);
    // Also where nothing changed, which mends an endpoint that an earlier failure left behind.
    return { change, ...(await servingPlan(store)) };
  },

  async conclude({ plan: { change, challenger } }: { plan: { change: Change | null; challenger: string | null } }) {
    if (challenger) await openSplitTest(store, challenger);
    if (change) {
      const undo =
        change.kind === 'promoted'
          ? ['To undo this: reviewops experiment rollback --name', environment('DEPLOYMENT')]
          : [];
      const lines = [describeChange(change), `The champion is ${change.champion}.`, undo.join(' ')];
      await notify({ subject: `category model ${change.kind.replace('_', ' ')}`, lines });
    }
    return { change };
  },

  async failed({ failure, execution_arn }: { failure: Failure; execution_arn: string }) {
    const cause = causeOf(failure);
    // Whoever gave bad input is watching the execution.
    if (failure.Error !== 'InputError') {
      await notify({ subject: 'the split test could not be acted on', lines: [cause, consoleLink(execution_arn)] });
    }
    return { error: failure.Error, cause };
  },
});
