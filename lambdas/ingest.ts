import { type ItemEvent, stepHandler, workspace } from '../lib/hosts/aws/lambda';
import type { Upload } from '../lib/hosts/aws/runs/pending';
import { Staging } from '../lib/hosts/aws/runs/staging';
import { codeOf } from '../lib/support/errors';

const stagingOf = (runId: string): Staging => new Staging(workspace(), runId);

export const handler = stepHandler({
  ingest: ({ run_id, item }: ItemEvent<Upload>) =>
    stagingOf(run_id)
      .ingest(item)
      .catch((error) => {
        if (codeOf(error) !== 'ENOSPC') throw error;
        return stagingOf(run_id).giveUp(item, 'its disk is full');
      }),
  giveUp: ({ run_id, item, error }: ItemEvent<Upload> & { error: string }) => stagingOf(run_id).giveUp(item, error),
});
