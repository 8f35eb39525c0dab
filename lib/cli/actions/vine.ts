import { rmSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findInputFiles } from '../../hosts/local/input/input-files';
import { DuckDbEngine } from '../../hosts/local/storage/duckdb-engine';
import { FolderStore } from '../../hosts/local/storage/folder-store';
import { defaultThreads, withWorkers } from '../../hosts/local/threads/worker-pool';
import { TableJob } from '../../pipeline/aggregate/table-job';
import { addVine, readVineBias } from '../../pipeline/aggregate/vine';
import { countsOf, refuseEmpty } from '../../pipeline/merge/counts';
import { mergeJob } from '../../pipeline/merge/stage';
import { FROM_SCRATCH, startRun } from '../../pipeline/run';
import { RunTables } from '../../workspace/run-tables';
import type { RunFlags } from '../checked-flags';
import { checkFlags } from '../checked-flags';
import { describeVine } from '../describe-vine';
import { printResult } from '../output';
import { reportRejects } from '../report-rejects';

/** Runs the pipeline's own ingest, merge and Vine steps, so that repeats are dropped and figures agree with a run's. */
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
    const start = {
      run_id: 'vine',
      started_at,
      synthetic: false,
      settings,
      files,
      unreadable: [],
      intent: FROM_SCRATCH,
    };
    const run = await startRun(store, start);

    const engine = new DuckDbEngine(store, threads);
    await engine.run(await mergeJob(store, run));
    const counts = await countsOf(store, run);
    refuseEmpty(run, counts);
    const { reviews } = counts.collection;
    const job = new TableJob(run, new RunTables(run.run_id, { run_id: run.run_id, started_at, reviews, shards: 1 }));
    await addVine(job, store, run);
    await engine.run(job.build(reviews));
    return { ...(await readVineBias(store, run.run_id)), rows: counts.rows };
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
