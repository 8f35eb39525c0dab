import { SFNClient } from '@aws-sdk/client-sfn';
import { environment, stepHandler, workspace } from '../lib/hosts/aws/lambda';
import { MapItems } from '../lib/hosts/aws/runs/map-items';
import { parseExecutionInput } from '../lib/hosts/aws/runs/run-request';
import { Staging } from '../lib/hosts/aws/runs/staging';
import { isCovered, recordCovered, takeTurn } from '../lib/hosts/aws/runs/turn';
import { fingerprintOf, listIncoming, uploadsOf } from '../lib/hosts/aws/runs/uploads';
import { scratchKeys } from '../lib/hosts/aws/storage/keys';
import type { RunRequest } from '../lib/pipeline/run';
import { writeDocument } from '../lib/workspace/documents';
import { newRunId } from '../lib/workspace/run';

const sfn = new SFNClient({});

type Beginning = { status: 'waiting' | 'unchanged' } | { status: 'begun'; run_id: string; items: number };

async function begin({ execution_arn, input }: { execution_arn: string; input: unknown }): Promise<Beginning> {
  const store = workspace();
  const { settings, onlyIfChanged } = parseExecutionInput(input, JSON.parse(environment('RUN_SETTINGS')));
  const turn = await takeTurn(store, sfn, execution_arn);
  if (turn === null) return { status: 'waiting' };

  const incoming = await listIncoming(store);
  const fingerprint = fingerprintOf(incoming);
  const isRetry = turn.covered?.by === execution_arn;
  if (onlyIfChanged && !isRetry && (await isCovered(sfn, turn, fingerprint))) return { status: 'unchanged' };
  await recordCovered(store, execution_arn, fingerprint);

  const now = new Date();
  const run_id = newRunId(now);
  const request: RunRequest = { run_id, started_at: now.toISOString(), settings };
  await writeDocument(store, scratchKeys(run_id).request, request);
  const staging = new Staging(store, run_id);
  const unstaged = await staging.plan(await uploadsOf(store, incoming, settings.read));
  return { status: 'begun', run_id, ...(await new MapItems(store, run_id, 'ingest').plan(unstaged)) };
}

export const handler = stepHandler({ begin });
