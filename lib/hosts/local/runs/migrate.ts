import { mergeJob } from '../../../pipeline/merge/stage';
import type { FormatOneRun, Merged } from '../../../pipeline/run';
import { startRun } from '../../../pipeline/run';
import { newRunId } from '../../../workspace/run';
import { DuckDbEngine } from '../storage/duckdb-engine';
import type { Machine } from './machine';

/** Makes a collection of the files of a run of format 1. It only adds to the workspace, so a kill loses nothing. */
export async function migrate({ store, pool, progress }: Machine, old: FormatOneRun): Promise<Merged> {
  progress.note(`Making a collection of the reviews of run ${old.run_id}. This is done once.`);
  const files = await pool.map(old.files, (file) => pool.run('restage', store.root, file));
  const { started_at, settings, synthetic } = old;
  const intent = { adds: false };
  const run = await startRun(store, {
    run_id: newRunId(new Date()),
    started_at,
    settings,
    synthetic,
    intent,
    files,
    unreadable: [],
  });
  // What is forgotten is taken out by the run that follows, which then also clears the older runs of it.
  const collection = { ...run.collection, forgotten: 0 };
  await new DuckDbEngine(store, pool.threads).run(await mergeJob(store, { ...run, collection }));
  return { run_id: run.run_id, collection };
}
