import type { Fitter } from '../../../analysis/models/cross-fit';
import type { Change } from '../../../experiments/serving';
import { aggregateJobOf } from '../../../pipeline/aggregate/stage';
import { countMonths, type MonthCount, monthsOf } from '../../../pipeline/count';
import type { InputFile } from '../../../pipeline/ingest/input';
import { prepareJob } from '../../../pipeline/prepare';
import { publish } from '../../../pipeline/publish/stage';
import { release } from '../../../pipeline/release';
import { readSample, sampleQuotas } from '../../../pipeline/sample';
import type { RunSettings } from '../../../pipeline/settings';
import { type TrainedModels, train } from '../../../pipeline/train/stage';
import { range, sum } from '../../../support/numbers';
import { readDocument, writeDocument } from '../../../workspace/documents';
import type { Task } from '../../../workspace/model-store';
import type { Advance, SqlJob } from '../../../workspace/ports';
import { type Run, runKeys, type Stage, stagedRows } from '../../../workspace/run';
import { openSplitTest } from '../../../workspace/serving-store';
import { DuckDbEngine } from '../storage/duckdb-engine';
import type { FolderStore } from '../storage/folder-store';
import type { WorkerPool } from '../threads/worker-pool';
import { Checkpoint } from './checkpoint';
import { collectGarbage } from './garbage';
import type { Progress } from './progress';

export interface Machine {
  store: FolderStore;
  pool: WorkerPool;
  progress: Progress;
}

export interface RunRequest {
  files: InputFile[];
  settings: RunSettings;
  synthetic: boolean;
  /** What the stages are run for, where that is less than a whole run. Only a like request resumes it. */
  purpose?: string;
}

/** The stages of one run on this machine. Each is skipped where an interrupted run has already finished it. */
export class LocalPipeline {
  readonly run: Run;
  private readonly keys: ReturnType<typeof runKeys>;

  private constructor(
    private readonly machine: Machine,
    private readonly checkpoint: Checkpoint,
  ) {
    this.run = checkpoint.run;
    this.keys = runKeys(this.run.run_id);
  }

  /** Stages the files, then starts a run on them or resumes one. */
  static async ingest(machine: Machine, { files, settings, synthetic, purpose }: RunRequest): Promise<LocalPipeline> {
    const { store, pool, progress } = machine;
    const started_at = new Date().toISOString();
    let staged: Run['files'] = [];
    const seconds = await timed(machine, 'ingest', sum(files.map((file) => file.size)), 'bytes', async () => {
      staged = await pool.map(files, (file) => pool.run('ingest', store.root, file, settings.read));
    });
    const checkpoint = await Checkpoint.open(
      store,
      { started_at, synthetic, settings, files: staged, unreadable: [] },
      purpose,
    );
    if (checkpoint.timings.ingest === undefined) await checkpoint.record('ingest', seconds);
    else progress.note(`Resuming the interrupted run ${checkpoint.run.run_id}.`);
    return new LocalPipeline(machine, checkpoint);
  }

  /** Prepare, count and sample. */
  async drawSample(): Promise<void> {
    const { store, pool } = this.machine;
    const { run_id, settings } = this.run;
    await this.sqlStage('prepare', await prepareJob(store, this.run));

    const countsKey = this.keys.counts;
    await this.stage('count', 1, 'steps', async () => {
      await writeDocument(store, countsKey, {
        months: await countMonths(store, run_id, await monthsOf(store, this.run)),
      });
    });
    const quotas = sampleQuotas((await readDocument<{ months: MonthCount[] }>(store, countsKey)).months, settings);
    await this.stage('sample', sum(quotas.map(({ rows }) => rows)), 'reviews', (advance) =>
      pool.map(quotas, (quota) =>
        pool.run('sample', store.root, run_id, settings, quota).then(() => advance(quota.rows)),
      ),
    );
  }

  async train(tasks?: readonly Task[]): Promise<TrainedModels> {
    const { store, pool } = this.machine;
    await this.stage('train', 8, 'models', async (advance) => {
      const sample = await readSample(store, this.keys.sample);
      const counted: Fitter = (problem) => pool.fitter(problem).finally(() => advance(1));
      const fitter = Object.assign(counted, { topics: pool.fitter.topics });
      const models = await train(store, sample, this.run.settings, fitter, tasks);
      await writeDocument(store, this.keys.models, models);
    });
    collectGarbage();
    return readDocument<TrainedModels>(store, this.keys.models);
  }

  /** Analyze, aggregate and publish. */
  async report(): Promise<void> {
    const { store, pool } = this.machine;
    const { run_id, settings, shards, files } = this.run;
    await this.stage('analyze', stagedRows(files), 'reviews', () =>
      pool.map(Array.from(range(shards)), (shard) => pool.run('analyze', store.root, run_id, settings, shard)),
    );
    await this.sqlStage('aggregate', await aggregateJobOf(store, this.run));
    await this.stage('publish', 1, 'steps', () => publish(store, this.run, this.checkpoint.timings));
  }

  /** Gives what became of the category model. */
  async release(models: TrainedModels): Promise<Change | null> {
    const { store } = this.machine;
    let change: Change | null = null;
    await this.stage('release', 1, 'steps', async () => {
      change = await release(store, models, this.run);
      if (models.summaries.category) await openSplitTest(store, models.summaries.category.id);
    });
    return change;
  }

  /** Ends the run and removes what only its stages needed, or all of it if it published nothing. */
  async finish(): Promise<void> {
    await this.checkpoint.close();
    await this.machine.store.remove(this.checkpoint.timings.publish === undefined ? this.keys.root : this.keys.work);
  }

  private sqlStage(stage: Stage, job: SqlJob): Promise<void> {
    const engine = new DuckDbEngine(this.machine.store, this.machine.pool.threads);
    return this.stage(stage, job.steps.length, 'steps', (advance) => engine.run(job, advance));
  }

  private async stage(stage: Stage, total: number, unit: string, work: Work): Promise<void> {
    if (this.checkpoint.timings[stage] !== undefined) return;
    await this.checkpoint.record(stage, await timed(this.machine, stage, total, unit, work));
  }
}

type Work = (advance: Advance) => Promise<unknown>;

/** Gives the seconds that the work took. */
async function timed(
  { pool, progress }: Machine,
  stage: Stage,
  total: number,
  unit: string,
  work: Work,
): Promise<number> {
  const startedAt = performance.now();
  pool.advance = progress.begin(stage, total, unit);
  await work(pool.advance);
  const seconds = Math.round(performance.now() - startedAt) / 1000;
  progress.end(stage, seconds);
  return seconds;
}
