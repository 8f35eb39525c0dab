import { writeFile } from 'node:fs/promises';
import type { Finding } from '../../detectors/kinds';
import type { Change } from '../../experiments/serving';
import type { RunOutcome } from '../../hosts/local/runs/whole-run';
import { runWhole } from '../../hosts/local/runs/whole-run';
import { FolderStore } from '../../hosts/local/storage/folder-store';
import * as library from '../../index';
import { describeRun } from '../../pipeline/digest/describe-run';
import { demoTsv } from '../../reviews/demo/generate';
import { forEachFinding } from '../../workspace/stored-findings';
import type { RunFlags } from '../checked-flags';
import { checkFlags } from '../checked-flags';
import { printRelease } from '../describe-experiment';
import { withLocalMachine } from '../local-machine';
import { printResult } from '../output';
import { withProgress } from '../terminal-progress';

const SHOWN_PER_KIND = 3;

export async function run(paths: string[], flags: RunFlags): Promise<void> {
  const { options } = checkFlags(flags);
  let release: Change | null = null;
  const onRelease = (change: Change): void => {
    release = change;
  };
  const { workspace } = flags;
  const summary = await withProgress((progress) => library.run({ paths, workspace, progress, onRelease, ...options }));
  await printRun(flags, { summary, release });
}

export async function demo(flags: RunFlags): Promise<void> {
  const { settings, local } = checkFlags(flags);
  const outcome = await withLocalMachine(flags, async (machine) => {
    const path = await machine.store.scratchPath();
    const content = Buffer.from(demoTsv(settings.seed));
    await writeFile(path, content);
    const files = [{ path, name: 'synthetic-demo-reviews.tsv', size: content.length }];
    return runWhole(machine, { files, settings, synthetic: true }, local.keepRuns);
  });
  await printRun(flags, outcome);
}

async function printRun(flags: RunFlags, { summary, release }: RunOutcome): Promise<void> {
  const top: Finding[] = [];
  await forEachFinding(new FolderStore(flags.workspace), summary.run_id, (finding) => {
    if (top.at(-SHOWN_PER_KIND)?.kind !== finding.kind) top.push(finding);
  });
  await printResult(flags, summary, () => describeRun(summary, top));
  await printRelease(flags, release);
}
