import { rmSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findInputFiles } from '../../hosts/local/input/input-files';
import { DuckDbEngine } from '../../hosts/local/storage/duckdb-engine';
import { FolderStore } from '../../hosts/local/storage/folder-store';
import { defaultThreads, withWorkers } from '../../hosts/local/threads/worker-pool';
import { readVineBias, vineJob } from '../../pipeline/aggregate/vine';
import { monthsOf } from '../../pipeline/count';
import { prepareJob, rowCountsOf } from '../../pipeline/prepare';
import { planRun } from '../../pipeline/run';
import { runKeys } from '../../workspace/run';
import type { RunFlags } from '../checked-flags';
import { checkFlags } from '../checked-flags';
import { describeVine } from '../describe-vine';
import { printResult } from '../output';
import { reportRejects } from '../report-rejects';

/** Runs the pipeline's own ingest, prepare and Vine steps, so that repeats are dropped and figures agree with a run's. */
export async function vine(paths: string[], flags: RunFlags): Promise<void> {
  const { settings } = checkFlags(flags);
  const inputs = await findInputFiles(paths);
  const threads = defaultThreads();
  const result = await withTemporaryStore(async (store) => {
    const files = await withWorkers(Math.min(threads, inputs.length), (pool) =>
      pool.map(inputs, (file) => pool.run('ingest', store.root, file, settings.read)),
    );
    for (const file of files) reportRejects().onFile?.({ ...file, products: 0, matched: null });
    const started_at = new Date().toISOString();
    const run = await planRun(store, { run_id: 'vine', started_at, synthetic: false, settings, files, unreadable: [] });

    const engine = new DuckDbEngine(store, threads);
    const { steps, ...prepare } = await prepareJob(store, run);
    const { shards } = runKeys(run.run_id);
    await engine.run({ ...prepare, steps: steps.filter(({ output }) => output?.prefix !== shards) });
    // Fails with the cause when the marketplace filter has left nothing.
    await monthsOf(store, run);
    await engine.run(await vineJob(store, run));
    return { ...(await readVineBias(store, run.run_id)), rows: await rowCountsOf(store, run) };
  });
  await printResult(flags, result, describeVine);
}

/** The folder holds a copy of the reviews, so it is removed on an interrupt too. */
async function withTemporaryStore<Result>(use: (store: FolderStore) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'reviewops-'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  const interrupt = (signal: NodeJS.Signals): void => {
    remove();
    process.kill(process.pid, signal);
  };
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    return await use(new FolderStore(folder));
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    remove();
  }
}
