import { describeRun } from '../../../pipeline/digest/describe-run';
import { sum } from '../../../support/numbers';
import { plural, shortened } from '../../../support/wording';
import { findDocument, readDocument } from '../../../workspace/documents';
import type { ObjectStore } from '../../../workspace/ports';
import { CURRENT_KEY, type Current, runKeys } from '../../../workspace/run';
import type { Changes } from '../../../workspace/stored-findings';
import { bestFindings } from '../../../workspace/stored-findings';
import type { Summary } from '../../../workspace/summary';
import { environment } from '../lambda';
import { consoleLink, resumeAdvice } from '../runs/executions';
import { scratchKeys } from '../storage/keys';

export interface Message {
  /** Only the program's own words: SNS takes under 100 ASCII characters here. */
  subject: string;
  lines: string[];
}

/** A failure as Step Functions describes it. */
export interface Failure {
  Error?: string;
  Cause?: string;
}

/** The error of an execution whose failure has been reported. */
export const REPORTED_ERROR = 'RunFailed';

const AFTER_DIGEST = ['graph', 'finish'];
const SHOWN_PER_KIND = 10;
const MAX_CAUSE_LENGTH = 4000;

/** The run's summary as the command line prints it, with the best of the findings that are news. */
export async function digestMessage(store: ObjectStore, runId: string): Promise<Message> {
  const summary = await readDocument<Summary>(store, runKeys(runId).summary);
  const changes = await findDocument<Changes>(store, runKeys(runId).changes);
  const fresh = await bestFindings(store, runId, SHOWN_PER_KIND, changes && new Set(changes.new_ids));
  return {
    subject: plural(summary.changes?.new ?? sum(Object.values(summary.findings)), 'new finding'),
    lines: [`Run ${runId}. Under each count are the best of the new findings.`, ...describeRun(summary, fresh)],
  };
}

export async function failureMessage(
  store: ObjectStore,
  { executionArn, runId, stage }: { executionArn: string; runId?: string; stage: string },
  failure: Failure,
): Promise<Message> {
  const ofItem = runId === undefined ? null : await store.read(scratchKeys(runId).itemFailure);
  const current = (await findDocument<Current>(store, CURRENT_KEY))?.run_id;
  const lines = [
    `Stage: ${stage}`,
    `Cause: ${causeOf(ofItem ? JSON.parse(ofItem.toString()) : failure)}`,
    `Execution: ${consoleLink(executionArn)}`,
    ...(stage === 'start' ? [] : [resumeAdvice(environment('DEPLOYMENT'))]),
    '',
  ];
  if (current === undefined) lines.push('No run has been published yet.');
  else if (current !== runId) lines.push(`The last good run, ${current}, is still current.`);
  else if (AFTER_DIGEST.includes(stage)) lines.push('The findings were published, and their digest was sent.');
  // The next digest will not count these findings as new, so this is the only word of them.
  else lines.push('The findings were published before the failure.', ...(await digestMessage(store, current)).lines);
  return { subject: `the run failed at ${stage}`, lines };
}

/** Lambda, Glue and SageMaker each wrap the one sentence that matters in a JSON description of the task. */
export function causeOf({ Error: name = 'Unknown', Cause: cause = '' }: Failure): string {
  let text = cause;
  try {
    const described = JSON.parse(cause);
    text =
      described.errorMessage ?? described.ErrorMessage ?? described.FailureReason ?? described.SecondaryStatus ?? cause;
  } catch {
    // Plain text, then.
  }
  return shortened(text ? `${text} (${name})` : name, MAX_CAUSE_LENGTH);
}
