import type { InputFile } from '../../../pipeline/ingest/input';
import { ingestStage } from '../../../pipeline/ingest/stage';
import { formerIdsOf } from '../../../pipeline/ingest/staged-ids';
import { publishStage } from '../../../pipeline/publish/stage';
import { releaseStage } from '../../../pipeline/release';
import type { FormatOneRun, Intent, Run } from '../../../pipeline/run';
import { noReviews, startRun } from '../../../pipeline/run';
import type { RunSettings } from '../../../pipeline/settings';
import type { FileStage, SingleStage, Stage } from '../../../pipeline/stage';
import { sum } from '../../../support/numbers';
import { collectionKeys, type Source } from '../../../workspace/collection';
import { readForgotten } from '../../../workspace/forgotten';
import type { Advance } from '../../../workspace/ports';
import { newRunId, runKeys } from '../../../workspace/run';
import { openSplitTest, readServing } from '../../../workspace/serving-store';
import type { StagedFile } from '../../../workspace/staged-file';
import { readThemeBook } from '../../../workspace/theme-store';
import { DuckDbEngine } from '../storage/duckdb-engine';
import { markAsUpgraded } from '../storage/workspace';
import { localShelf } from '../threads/local-shelf';
import { Checkpoint } from './checkpoint';
import { collectGarbage } from './garbage';
import type { Machine } from './machine';
import { migrate } from './migrate';

export interface LocalRequest {
  files: InputFile[];
  settings: RunSettings;
  synthetic: boolean;
  intent: Intent;
  /** The run to go on from. */
  previous?: Run | FormatOneRun | null;
  /** The names of files to take out. */
  dropped?: string[];
  /** What the stages are run for, where that is less than a whole run. Only a like request resumes it. */
  purpose?: string;
}

/** A larger job takes all the memory that DuckDB is allowed, so the idle threads must not hold theirs beside it. */
const ROWS_THAT_FILL_DUCKDB = 1_500_000;

/** A stage made ready to run here. */
interface Work {
  total: number;
  unit: string;
  start(advance: Advance): Promise<unknown>;
}

/** Runs the stages of one run on this machine. Each is skipped where an interrupted run has already finished it. */
export class StageRunner {
  readonly run: Run;
  private readonly results = new Map<string, unknown>();

  private constructor(
    private readonly machine: Machine,
    private readonly checkpoint: Checkpoint,
  ) {
    this.run = checkpoint.run;
  }

  /** Stages the files, then starts a run on them or resumes one. */
  static async start(machine: Machine, request: LocalRequest): Promise<StageRunner> {
    const { store, pool, progress } = machine;
    const { files, settings, synthetic, intent, previous, dropped = [], purpose } = request;
    const started_at = new Date().toISOString();
    const { result, seconds } = await timed(machine, ingestStage, {
      total: sum(files.map((file) => file.size)),
      unit: 'bytes',
      start: () => pool.map(files, (file) => pool.run('ingest', store.root, file, settings.read)),
    });
    const staged = result as StagedFile[];
    if (files.length > 0 && staged.every((file) => file.review_keys.length + file.product_keys.length === 0)) {
      throw noReviews({ files: staged, unreadable: [] });
    }
    const decisive = [
      purpose,
      synthetic,
      settings,
      intent,
      dropped,
      staged.map(({ id }) => id),
      await readForgotten(store),
      await readThemeBook(store),
    ];
    const checkpoint = await Checkpoint.open(store, decisive, async () => {
      await markAsUpgraded(store);
      const migrated = intent.adds && previous && !previous.collection ? await migrate(machine, previous) : undefined;
      const start = { started_at, synthetic, settings, intent, previous, migrated, files: staged, unreadable: [] };
      return startRun(store, {
        run_id: newRunId(new Date(started_at)),
        ...start,
        drops: ({ name }) => dropped.includes(name),
        formerIds: await formerIds(request, (migrated ?? previous)?.collection?.sources ?? []),
      });
    });
    if (ingestStage.name in checkpoint.timings) progress.note(`Resuming the interrupted run ${checkpoint.run.run_id}.`);
    else await checkpoint.record(ingestStage.name, seconds);
    return new StageRunner(machine, checkpoint);
  }

  async runStages(stages: readonly Stage[]): Promise<void> {
    for (const stage of stages) {
      if (stage.on === 'files' || stage.name in this.checkpoint.timings) continue;
      if ((await stage.isNeeded?.({ store: this.machine.store, run: this.run })) === false) {
        this.checkpoint.timings[stage.name] = 0;
        continue;
      }
      const { result, seconds } = await timed(this.machine, stage, await this.workOf(stage));
      this.results.set(stage.name, result);
      await this.checkpoint.record(stage.name, seconds);
      if (stage.on === 'sagemaker') collectGarbage();
    }
  }

  /** Undefined for a stage that ran before an interruption. */
  resultOf<Result>(stage: SingleStage<Result>): Result | undefined {
    return this.results.get(stage.name) as Result | undefined;
  }

  /** Ends the run and removes what only its stages needed, or all of it if it published nothing. */
  async finish(): Promise<void> {
    const { store } = this.machine;
    const { work, root } = runKeys(this.run.run_id);
    // Here a challenger can answer as soon as it is stored.
    const challenger = releaseStage.name in this.checkpoint.timings && (await readServing(store)).test?.challenger;
    if (challenger) await openSplitTest(store, challenger);
    if (this.run.erases) this.machine.team.scrub();
    await this.checkpoint.close();
    const unused =
      publishStage.name in this.checkpoint.timings ? [work] : [root, collectionKeys(this.run.collection).root];
    for (const prefix of unused) await store.remove(prefix);
  }

  private async workOf(stage: Exclude<Stage, FileStage>): Promise<Work> {
    const { store, team, pool, progress } = this.machine;
    const encoders = localShelf(pool, progress);
    const context = { store, run: this.run };
    const { run_id, started_at, settings, intent } = this.run;
    const request = { run_id, started_at, settings, intent };
    switch (stage.on) {
      case 'glue': {
        const job = await stage.job({ ...context, hasNeptune: false });
        if (job.rows > ROWS_THAT_FILL_DUCKDB) await pool.renew();
        const engine = new DuckDbEngine(store, pool.threads);
        return { total: job.steps.length, unit: 'steps', start: (advance) => engine.run(job, advance) };
      }
      case 'lambda-map': {
        const { items, total } = await stage.plan(context);
        const start = async (): Promise<void> => {
          const results = await pool.map(items, (item) => pool.run('item', store.root, request, stage.name, item));
          await stage.gather?.(results, context);
        };
        return { total, unit: stage.unit, start };
      }
      case 'sagemaker':
        return {
          total: stage.fits,
          unit: 'models',
          start: (advance) => stage.train({ store, request, advance, encoders, fitter: pool.fitter }),
        };
      case 'lambda':
        return {
          total: 1,
          unit: 'steps',
          start: () => stage.run({ ...context, encoders, team, timings: async () => this.checkpoint.timings }),
        };
    }
  }
}

/** It takes a pass over each file, so it is done only for those that an older reader may have read. */
async function formerIds({ files, settings, previous, intent }: LocalRequest, sources: Source[]): Promise<string[]> {
  const names = new Set(sources.flatMap(({ name, content }) => (content || !intent.adds ? [] : name)));
  const ids: string[] = [];
  for (const file of files.filter(({ name }) => names.has(name))) {
    for (const options of [settings.read, previous?.settings.read ?? {}])
      ids.push(...(await formerIdsOf(file, options)));
  }
  return ids;
}

async function timed(
  { pool, progress }: Machine,
  { name }: Stage,
  work: Work,
): Promise<{ result: unknown; seconds: number }> {
  const startedAt = performance.now();
  pool.advance = progress.begin(name, work.total, work.unit);
  const result = await work.start(pool.advance);
  const seconds = Math.round(performance.now() - startedAt) / 1000;
  progress.end(name, seconds);
  return { result, seconds };
}
