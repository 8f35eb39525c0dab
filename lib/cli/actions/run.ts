import { writeFile } from 'node:fs/promises';
import type { Change } from '../../experiments/serving';
import type { RunOutcome } from '../../hosts/local/runs/whole-run';
import { runWhole } from '../../hosts/local/runs/whole-run';
import { DEFAULT_WORKSPACE } from '../../hosts/local/settings';
import { FolderStore } from '../../hosts/local/storage/folder-store';
import { withDesk } from '../../hosts/with-desk';
import * as library from '../../index';
import { describeRun } from '../../pipeline/digest/describe-run';
import { FROM_SCRATCH, lastRun } from '../../pipeline/run';
import { demoTsv } from '../../reviews/demo/generate';
import { groupBy } from '../../support/collections';
import { count } from '../../support/wording';
import { findDocument } from '../../workspace/documents';
import { runKeys } from '../../workspace/run';
import type { Changes } from '../../workspace/stored-findings';
import { bestFindings } from '../../workspace/stored-findings';
import type { Summary } from '../../workspace/summary';
import type { RunFlags } from '../checked-flags';
import { checkFlags } from '../checked-flags';
import { describeListed } from '../describe-cases';
import { printRelease } from '../describe-experiment';
import type { ForgetFlags } from '../forget-flags';
import { withLocalMachine } from '../local-machine';
import { PROGRAM, printResult } from '../output';
import { withProgress } from '../terminal-progress';

const SHOWN_PER_KIND = 3;
const CASES_SHOWN = 5;

export function run(paths: string[], flags: RunFlags & { keepModels?: boolean }): Promise<void> {
  const { options } = checkFlags(flags);
  return callAndPrint(flags, (common) => library.run({ paths, keepModels: flags.keepModels, ...common, ...options }));
}

export function add(paths: string[], flags: RunFlags & { retrain?: boolean }): Promise<void> {
  const { options } = checkFlags(flags);
  return callAndPrint(flags, (common) => library.add({ paths, retrain: flags.retrain, ...common, ...options }));
}

export function forget(flags: RunFlags & ForgetFlags): Promise<void> {
  const { options } = checkFlags(flags);
  const { review: reviews, customer: customers, file: files } = flags;
  return callAndPrint(flags, async (common) => {
    const summary = await library.forget({ reviews, customers, files, ...common, ...options });
    if (summary.collection?.removed === 0 && !files)
      console.error('No stored review matched. A later file will not bring one in.');
    return summary;
  });
}

async function callAndPrint(
  flags: RunFlags,
  call: (common: Pick<library.RunOptions, 'workspace' | 'progress' | 'onRelease'>) => Promise<Summary>,
): Promise<void> {
  let release: Change | null = null;
  const onRelease = (change: Change): void => {
    release = change;
  };
  const summary = await withProgress((progress) => call({ workspace: flags.workspace, progress, onRelease }));
  await printRun(flags, { summary, release });
}

export async function demo(flags: RunFlags): Promise<void> {
  const { settings, local } = checkFlags(flags);
  const outcome = await withLocalMachine(flags, async (machine) => {
    const path = await machine.store.scratchPath();
    const content = Buffer.from(demoTsv(settings.seed));
    await writeFile(path, content);
    const files = [{ path, name: 'synthetic-demo-reviews.tsv', size: content.length }];
    // The demo is compared only with the demo.
    const current = await lastRun(machine.store, true);
    const previous = current?.synthetic ? current : null;
    return runWhole(machine, { files, settings, previous, synthetic: true, intent: FROM_SCRATCH }, local.keepRuns);
  });
  await printRun(flags, outcome);
}

async function printRun(flags: RunFlags, { summary, release }: RunOutcome): Promise<void> {
  const { workspace, json } = flags;
  const lines = json ? [] : [...(await describeFindings(workspace, summary)), ...(await describeTopCases(workspace))];
  await printResult(flags, summary, () => lines);
  await printRelease(flags, release);
}

async function describeFindings(workspace: string, summary: Summary): Promise<string[]> {
  const store = new FolderStore(workspace);
  // After `add`, what is new matters more than what the team has already seen.
  const news = new Set((await findDocument<Changes>(store, runKeys(summary.run_id).changes))?.new_ids);
  const fresh = await bestFindings(store, summary.run_id, SHOWN_PER_KIND, news);
  const top = (await bestFindings(store, summary.run_id, SHOWN_PER_KIND)).filter(({ id }) => !news.has(id));
  const kinds = [...groupBy([...fresh, ...top], ({ kind }) => kind).values()];
  return describeRun(
    summary,
    kinds.flatMap((it) => it.slice(0, SHOWN_PER_KIND)),
    news,
  );
}

async function describeTopCases(workspace: string): Promise<string[]> {
  const { total, cases } = await withDesk(workspace, (desk) => desk.cases.list({}, { offset: 0, limit: CASES_SHOWN }));
  const serve = `${PROGRAM} serve${workspace === DEFAULT_WORKSPACE ? '' : ` -w ${shellWord(workspace)}`}`;
  return [
    '',
    `Cases to work: ${count(total)}`,
    ...describeListed(cases).map((line) => `  ${line}`),
    '',
    `Work them in the app: ${serve}`,
  ];
}

const shellWord = (text: string): string => (/^[\w./:-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`);
