import { SageMakerRuntimeClient } from '@aws-sdk/client-sagemaker-runtime';
import { environment, type RunEvent, stepHandler, workspace } from '../lib/hosts/aws/lambda';
import { BlazingTextTrial, candidateScoresKey } from '../lib/hosts/aws/models/blazingtext';
import { trainingArchive } from '../lib/hosts/aws/models/model-archive';
import { type Assignment, endpointName } from '../lib/hosts/aws/models/slots';
import { loadRequest } from '../lib/hosts/aws/runs/run-request';
import { scratchKeys } from '../lib/hosts/aws/storage/keys';
import { writeDocument } from '../lib/workspace/documents';

const store = workspace();

const trialOf = async (runId: string): Promise<BlazingTextTrial | null> =>
  BlazingTextTrial.open(store, await loadRequest(store, runId));

export const handler = stepHandler({
  async writeChannels({ run_id }: RunEvent) {
    const trial = await trialOf(run_id);
    await trial?.writeChannels(store, run_id);
    return { possible: trial !== null };
  },

  async assign({ run_id }: RunEvent): Promise<{ assignments: Assignment[] }> {
    const archive = await trainingArchive(store, scratchKeys(run_id).blazingText);
    return { assignments: [{ slot: 'blazingtext', model_id: `blazingtext-${run_id}`, archive }] };
  },

  async score({ run_id }: RunEvent) {
    const endpoint = endpointName(environment('DEPLOYMENT'), 'blazingtext');
    const scores = await (await trialOf(run_id))?.score(new SageMakerRuntimeClient({ maxAttempts: 8 }), endpoint);
    if (scores) await writeDocument(store, candidateScoresKey(run_id), scores);
  },
});
