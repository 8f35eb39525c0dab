import { randomUUID } from 'node:crypto';
import { mkdir } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SFNClient, StartExecutionCommand } from '@aws-sdk/client-sfn';
import { readOutputs } from '../../hosts/aws/deployment/outputs';
import { consoleLink, executionArnOf, findExecution, resumeAdvice, stagesOf } from '../../hosts/aws/runs/executions';
import { findUnfinished } from '../../hosts/aws/runs/resume';
import type { ExecutionInput } from '../../hosts/aws/runs/run-request';
import { withUploadHold } from '../../hosts/aws/runs/upload-hold';
import { isOptionsFile, OPTIONS_FILE, REPLACES } from '../../hosts/aws/runs/uploads';
import { INCOMING } from '../../hosts/aws/storage/keys';
import { S3Store } from '../../hosts/aws/storage/s3-store';
import { findInputFiles } from '../../hosts/local/input/input-files';
import { LOCAL_SETTINGS } from '../../hosts/local/settings';
import { describeRun } from '../../pipeline/digest/describe-run';
import { forgettingSchema } from '../../pipeline/forget';
import { parseWith } from '../../pipeline/parse-settings';
import { SETTINGS } from '../../pipeline/settings';
import type { ReadOptions } from '../../reviews/read-options';
import { InputError } from '../../support/errors';
import { flagOf, pickSettings } from '../../support/setting';
import { printable } from '../../support/wording';
import { readDocument } from '../../workspace/documents';
import { runKeys } from '../../workspace/run';
import type { Summary } from '../../workspace/summary';
import type { RunFlags } from '../checked-flags';
import { checkFlags } from '../checked-flags';
import type { ForgetFlags } from '../forget-flags';
import { printResult } from '../output';

const POLL_MILLISECONDS = 3000;

const sfn = new SFNClient({});
const newExecutionName = (): string => `command-line-${randomUUID()}`;

type CloudFlags = RunFlags & { name: string; out: string; replace?: boolean };

export function cloudRun(paths: string[], flags: CloudFlags): Promise<void> {
  return execute(flags, {}, (store, read) => upload(store, paths, read, flags.replace ? 'replace' : 'refuse'));
}

export function cloudAdd(paths: string[], flags: CloudFlags & { retrain?: boolean }): Promise<void> {
  return execute(flags, { add: !flags.retrain }, (store, read) =>
    upload(store, paths, read, flags.replace ? 'replace' : 'add'),
  );
}

export function cloudForget(flags: CloudFlags & ForgetFlags): Promise<void> {
  const { files, ...ids } = parseWith(forgettingSchema, {
    reviews: flags.review,
    customers: flags.customer,
    files: flags.file,
  });
  const input = ids.reviews.length + ids.customers.length > 0 ? { forget: ids } : { add: true };
  return execute(flags, input, async (store) => {
    const stored = new Set((await store.list(INCOMING)).map(({ key }) => key));
    const unknown = files.find((name) => !stored.has(INCOMING + name));
    if (unknown)
      throw new InputError(
        `${store.locate(INCOMING + unknown)} does not exist. Name a file by its key below incoming/.`,
      );
    const keys = files.flatMap((name) => [INCOMING + name, `${INCOMING}${name}.${OPTIONS_FILE}`]);
    for (const key of keys) if (stored.has(key)) await store.remove(key);
  });
}

export async function cloudResume(flags: CloudFlags): Promise<void> {
  const { Bucket, StateMachineArn } = await readOutputs(flags.name);
  const store = new S3Store(Bucket);
  const { request, stage } = await findUnfinished(store, sfn);
  console.error(`Resuming the run ${request.run_id} at ${stage}.`);
  const name = newExecutionName();
  await start(StateMachineArn, name, { resume: true });
  await report(flags, store, executionArnOf(StateMachineArn, name));
}

/** Changes `incoming/`, then starts a run and follows it to its report. */
async function execute(
  flags: CloudFlags,
  input: ExecutionInput,
  changeUploads: (store: S3Store, read: ReadOptions) => Promise<void>,
): Promise<void> {
  const [local] = Object.keys(pickSettings(LOCAL_SETTINGS, flags));
  if (local)
    throw new InputError(
      `${flagOf(local)} is for local runs. A deployment has its own settings: see docs/reference/settings.md.`,
    );
  const { read } = checkFlags(flags).settings;
  // Only what was asked for, so that the deployment's settings decide the rest.
  const settings = pickSettings(SETTINGS, flags);
  const { Bucket, StateMachineArn } = await readOutputs(flags.name);
  const store = new S3Store(Bucket);
  const name = newExecutionName();
  const executionArn = executionArnOf(StateMachineArn, name);
  await withUploadHold(store, executionArn, async () => {
    await changeUploads(store, read);
    await start(StateMachineArn, name, { ...input, settings });
  });
  await report(flags, store, executionArn);
}

async function start(stateMachineArn: string, name: string, input: ExecutionInput): Promise<void> {
  await sfn.send(new StartExecutionCommand({ stateMachineArn, name, input: JSON.stringify(input) }));
}

async function report(flags: CloudFlags, store: S3Store, executionArn: string): Promise<void> {
  console.error(`Started. It goes on if you stop watching: ${consoleLink(executionArn)}`);
  const summary = await download(store, await follow(executionArn, flags.name), flags.out);
  await printResult(flags, summary, () => describeRun(summary, []));
}

/** The reading options go beside each file, so that later runs read it in the same way. */
async function upload(
  store: S3Store,
  paths: string[],
  options: ReadOptions,
  ifTaken: 'refuse' | 'replace' | 'add',
): Promise<void> {
  const files = (await findInputFiles(paths)).flatMap((file) => file.members ?? file);
  const stored = new Set((await store.list(INCOMING)).map(({ key }) => key));
  const taken = files.find(({ name }) => stored.has(INCOMING + name));
  if (taken && ifTaken === 'refuse') {
    const location = store.locate(INCOMING + taken.name);
    throw new InputError(`${location} exists already. Use "cloud add" to keep the reviews of both, or add --replace.`);
  }
  const optionsJson = JSON.stringify(options);
  for (const [index, { name, path }] of files.entries()) {
    console.error(`Uploading ${printable(name)} (${index + 1} of ${files.length})`);
    const key = INCOMING + name;
    const optionsKey = `${key}.${OPTIONS_FILE}`;
    if (optionsJson !== '{}' && !isOptionsFile(key)) await store.write(optionsKey, optionsJson);
    else if (stored.has(optionsKey) && !files.some((file) => INCOMING + file.name === optionsKey))
      await store.remove(optionsKey);
    await store.upload(key, path, ifTaken === 'replace' ? { [REPLACES]: 'true' } : undefined);
  }
}

/** Tells of each stage as it begins, and gives the run's id. */
async function follow(executionArn: string, deployment: string): Promise<string> {
  for (let told = 0; ; await sleep(POLL_MILLISECONDS)) {
    // Just after its start, an execution may not be found yet.
    const execution = await findExecution(sfn, executionArn);
    if (execution === null) continue;
    for (const { stage } of (await stagesOf(sfn, executionArn)).slice(told)) {
      console.error(`${new Date().toTimeString().slice(0, 8)}  ${stage}`);
      told++;
    }
    const { status, output = '{}', cause = '' } = execution;
    if (status === 'SUCCEEDED') return JSON.parse(output).run_id;
    if (status === 'RUNNING') continue;
    // The first stage is the start, before there is a run.
    const advice = told > 1 ? resumeAdvice(deployment) : '';
    throw new Error([`The run ended as ${status}.`, cause, advice].filter(Boolean).join('\n'));
  }
}

/** Gives the summary, with the paths of the copies. */
async function download(store: S3Store, runId: string, out: string): Promise<Summary> {
  const keys = runKeys(runId);
  const folder = resolve(out, runId);
  await mkdir(folder, { recursive: true });
  const copy = async (key: string): Promise<string> => {
    const path = resolve(folder, basename(key));
    await store.download(key, path);
    return path;
  };
  const summary = await readDocument<Summary>(store, keys.summary);
  const [report, findings, findings_csv] = await Promise.all([keys.report, keys.findings, keys.findingsCsv].map(copy));
  return { ...summary, paths: { ...summary.paths, report, findings, findings_csv } };
}
