import { setTimeout as sleep } from 'node:timers/promises';
import type { CloudFormationCustomResourceEvent, Context } from 'aws-lambda';
import { environment, workspace } from '../lib/hosts/aws/lambda';
import { Endpoints } from '../lib/hosts/aws/models/endpoints';
import { SLOTS } from '../lib/hosts/aws/models/slots';
import { messageOf } from '../lib/support/errors';

const POLL_MILLISECONDS = 15_000;

/** A custom resource. Runs create the endpoints, so CloudFormation would not otherwise remove them with the stack. */
export async function handler(event: CloudFormationCustomResourceEvent, context: Context): Promise<void> {
  const { StackId, RequestId, LogicalResourceId } = event;
  let outcome: { Status: string; Reason?: string } = { Status: 'SUCCESS' };
  try {
    if (event.RequestType === 'Delete') await removeAll(context);
  } catch (error) {
    outcome = { Status: 'FAILED', Reason: messageOf(error).slice(0, 1000) };
  }
  console.info({ step: event.RequestType, ...outcome });
  // The id never changes: a new one would make CloudFormation delete the old resource, and so the endpoints.
  const PhysicalResourceId = 'PhysicalResourceId' in event ? event.PhysicalResourceId : 'endpoints';
  // As bytes, since for text `fetch` adds a content type, and the address is signed for none.
  const body = Buffer.from(JSON.stringify({ ...outcome, PhysicalResourceId, StackId, RequestId, LogicalResourceId }));
  const { ok, status } = await fetch(event.ResponseURL, { method: 'PUT', body });
  if (!ok) throw new Error(`CloudFormation refused the answer with status ${status}.`);
}

async function removeAll(context: Context): Promise<void> {
  const endpoints = new Endpoints(workspace(), JSON.parse(environment('ENDPOINT_SETTINGS')));
  for (const slot of SLOTS) {
    while (!(await endpoints.remove(slot))) {
      if (context.getRemainingTimeInMillis() < 4 * POLL_MILLISECONDS) {
        throw new Error(`The ${slot} endpoint is being changed. Destroy again when that has ended.`);
      }
      await sleep(POLL_MILLISECONDS);
    }
  }
}
