import { writeFile } from 'node:fs/promises';
import type { Finding } from '../../detectors/finding';
import { findInputFiles } from '../../hosts/local/input/input-files';
import { LocalPipeline, type Machine, type RunRequest } from '../../hosts/local/runs/pipeline';
import { describeRun } from '../../pipeline/digest/describe-run';
import { demoTsv } from '../../reviews/demo/generate';
import { readDocument } from '../../workspace/documents';
import { prune } from '../../workspace/prune';
import { runKeys } from '../../workspace/run';
import { forEachFinding } from '../../workspace/stored-findings';
import type { Summary } from '../../workspace/summary';
import { printRelease } from '../describe-experiment';
import { settingsOf, withMachine } from '../local-machine';
import { printResult } from '../output';
import type { RunFlags } from '../run-flags';

const DEFAULT_KEEP_RUNS = 10;
const SHOWN_PER_KIND = 3;

export async function run(paths: string[], flags: RunFlags): Promise<void> {
  const settings = settingsOf(flags);
  const files = await findInputFiles(paths);
  await withMachine(flags, (machine) => runAndPrint(machine, { files, settings, synthetic: false }, flags));
}

export async function demo(flags: RunFlags): Promise<void> {
  const settings = settingsOf(flags);
  await withMachine(flags, async (machine) => {
    const path = await machine.store.scratchPath();
    const content = Buffer.from(demoTsv(settings.seed));
    await writeFile(path, content);
    const files = [{ path, name: 'synthetic-demo-reviews.tsv', size: content.length }];
    await runAndPrint(machine, { files, settings, synthetic: true }, flags);
  });
}

async function runAndPrint(machine: Machine, request: RunRequest, flags: RunFlags): Promise<void> {
  const { store } = machine;
  const pipeline = await LocalPipeline.ingest(machine, request);
  await pipeline.drawSample();
  const models = await pipeline.train();
  await pipeline.report();
  const release = await pipeline.release(models);
  await pipeline.finish();
  await prune(store, flags.keepRuns ?? DEFAULT_KEEP_RUNS);

  const { run_id } = pipeline.run;
  const top: Finding[] = [];
  await forEachFinding(store, run_id, (finding) => {
    if (top.at(-SHOWN_PER_KIND)?.kind !== finding.kind) top.push(finding);
  });
  const summary = await readDocument<Summary>(store, runKeys(run_id).summary);
  await printResult(flags, summary, () => describeRun(summary, top));
  await printRelease(flags, release);
}
