import { json } from 'node:stream/consumers';
import { type SFNClient, StartExecutionCommand } from '@aws-sdk/client-sfn';
import { digestOf } from '../../../support/digest';
import { FORMAT_VERSION, writeDocument } from '../../../workspace/documents';
import { named, orNull } from '../sdk/errors';
import { TURN_KEY } from '../storage/keys';
import type { S3Store } from '../storage/s3-store';
import { executionArnOf, findExecution, isRunning } from './executions';
import { fingerprintOf, listIncoming } from './uploads';

/**
 * `turn.json`: runs go one at a time. A turn lasts as long as its execution runs and is never handed back, so a run
 * that crashes cannot block the next.
 */
export interface Turn {
  holder: string;
  /** Earlier releases did not record it. */
  taken_at?: string;
  covered: Covered | null;
}

/** Step Functions is eventually consistent, so an execution that has only just begun may not be found yet. */
const UNSEEN_MILLISECONDS = 5 * 60_000;

/** The latest run. */
export interface Covered {
  /** Of what `incoming/` held when it was listed. */
  fingerprint: string;
  /** The execution that last worked on the run. */
  by: string;
  /** The run, and the stage at which that execution took it up. Earlier releases recorded neither. */
  run_id?: string;
  stage?: string;
}

export async function readTurn(store: S3Store): Promise<{ turn: Turn; etag: string } | null> {
  const object = await store.open(TURN_KEY);
  return object && { turn: (await json(object.body)) as Turn, etag: object.etag };
}

/** Null while it is another execution's turn. */
export async function takeTurn(store: S3Store, sfn: SFNClient, executionArn: string): Promise<Turn | null> {
  const last = await readTurn(store);
  if (last?.turn.holder === executionArn) return last.turn;
  if (last && (await isHeld(sfn, last.turn))) return null;
  const turn = { holder: executionArn, taken_at: new Date().toISOString(), covered: last?.turn.covered ?? null };
  const content = JSON.stringify({ format_version: FORMAT_VERSION, ...turn });
  return (await store.replace(TURN_KEY, last?.etag ?? null, content)) ? turn : null;
}

async function isHeld(sfn: SFNClient, { holder, taken_at }: Turn): Promise<boolean> {
  const execution = await findExecution(sfn, holder);
  return execution ? execution.status === 'RUNNING' : Date.now() - Date.parse(taken_at ?? '') < UNSEEN_MILLISECONDS;
}

export function recordCovered(store: S3Store, covered: Required<Covered>): Promise<void> {
  return writeDocument(store, TURN_KEY, {
    holder: covered.by,
    taken_at: new Date().toISOString(),
    covered,
  } satisfies Turn);
}

/**
 * Whether a run has taken on exactly these uploads. One that failed does not count for whoever asks afterwards, so
 * that uploading the files again retries it. For whoever asked before, it does: a failure must not start its own repeat.
 */
export async function isCovered(
  sfn: SFNClient,
  turn: Turn | undefined,
  fingerprint: string,
  askedAt?: Date,
): Promise<boolean> {
  if (turn?.covered?.fingerprint !== fingerprint) return false;
  const execution = await findExecution(sfn, turn.covered.by);
  if (execution === null || execution.status === 'RUNNING' || execution.status === 'SUCCEEDED') return true;
  return Number(askedAt) < Number(execution.stopDate);
}

/**
 * Makes sure that a run will cover what `incoming/` holds, and gives its name, or null if one already has. The name
 * comes from the last turn, and a run lists only after it has taken its own. So all uploads between two turns ask for
 * the same execution, which Step Functions starts once.
 */
export async function requestRun(store: S3Store, sfn: SFNClient, stateMachineArn: string): Promise<string | null> {
  const turn = (await readTurn(store))?.turn;
  const incoming = await listIncoming(store);
  if (incoming.length === 0 || (await isCovered(sfn, turn, fingerprintOf(incoming)))) return null;

  // With the bucket in it, since a name stays taken for 90 days, also after the stacks are destroyed.
  const stem = `uploads-${digestOf([store.bucket, turn?.holder])}`;
  for (let attempt = 1; ; attempt++) {
    const name = `${stem}-${attempt}`;
    const start = new StartExecutionCommand({ stateMachineArn, name, input: '{"onlyIfChanged":true}' });
    if (await orNull(sfn.send(start), named('ExecutionAlreadyExists'))) return name;
    // Otherwise it was stopped before its turn came.
    if (await isRunning(sfn, executionArnOf(stateMachineArn, name))) return name;
  }
}
