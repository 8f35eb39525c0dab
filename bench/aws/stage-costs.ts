import { findInputFiles } from '../../lib/hosts/local/input/input-files';
import type { Options } from '../../lib/hosts/local/options';
import { parseOptions } from '../../lib/hosts/local/options';
import { withMachine } from '../../lib/hosts/local/runs/machine';
import type { Progress } from '../../lib/hosts/local/runs/progress';
import { StageRunner } from '../../lib/hosts/local/runs/stage-runner';
import type { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { FROM_SCRATCH, lastRun } from '../../lib/pipeline/run';
import type { Stage } from '../../lib/pipeline/stage';
import { STAGES } from '../../lib/pipeline/stages';
import { groupBy } from '../../lib/support/collections';
import { sumBy } from '../../lib/support/numbers';
import type { ObjectStore, SqlJob } from '../../lib/workspace/ports';
import type { SparkCost } from './spark';

export interface RunCost {
  /** The reviews of the products that it worked on. */
  analyzed: number;
  /** Processor seconds of each stage that is not Spark's. */
  stages: Record<string, number>;
  jobs: Record<string, SparkCost>;
  /** What it added to the workspace: by folder, with a run's `work` and its `results` apart from the rest of `runs`. */
  megabytes: Record<string, number>;
}

/** Without one, the SQL runs on DuckDB. */
export type Spark = (store: FolderStore, job: SqlJob) => Promise<SparkCost>;

/** Adds a file to a workspace, and tells what each stage took. */
export function costOfRun(workspace: string, path: string, options: Options, spark?: Spark): Promise<RunCost> {
  const cost: RunCost = { analyzed: 0, stages: {}, jobs: {}, megabytes: {} };
  const clock = processorClock();
  const progress: Progress = {
    begin(stage, total) {
      if (stage === 'analyze') cost.analyzed = total;
      return () => {};
    },
    end(stage) {
      const seconds = clock();
      if (!(stage in cost.jobs)) cost.stages[stage] = seconds;
      console.error(`  ${stage}: ${(cost.jobs[stage]?.processorSeconds ?? seconds).toFixed(1)} processor seconds`);
    },
    note: console.error,
  };

  return withMachine({ workspace, threads: 1, progress }, async (machine) => {
    const { store } = machine;
    function onSpark(stage: Stage): Stage {
      if (stage.on !== 'glue' || !spark) return stage;
      return {
        ...stage,
        async job(context) {
          cost.jobs[stage.name] = await spark(store, await stage.job(context));
          return { inputs: {}, steps: [], rows: 0 };
        },
      };
    }

    const before = new Set((await store.list('')).map(({ key }) => key));
    const previous = await lastRun(store);
    const runner = await StageRunner.start(machine, {
      files: await findInputFiles([path]),
      settings: parseOptions(options).settings,
      synthetic: false,
      intent: previous ? { adds: true } : FROM_SCRATCH,
      previous,
    });
    await runner.runStages(STAGES.map(onSpark));
    cost.megabytes = await addedMegabytes(store, before);
    return cost;
  });
}

/** Gives the processor seconds of this process, with its threads, since the last call. */
function processorClock(): () => number {
  let last = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(last);
    last = process.cpuUsage();
    return (user + system) / 1e6;
  };
}

async function addedMegabytes(store: ObjectStore, before: Set<string>): Promise<Record<string, number>> {
  const added = (await store.list('')).filter(({ key }) => key.includes('/') && !before.has(key));
  return Object.fromEntries(
    Array.from(
      groupBy(added, ({ key }) => placeOf(key)),
      ([place, objects]) => [place, sumBy(objects, ({ size }) => size) / 2 ** 20],
    ),
  );
}

function placeOf(key: string): string {
  const [folder, , name] = key.split('/');
  if (folder === 'runs' && name === 'work') return name;
  return folder === 'cases' || (folder === 'runs' && /^(findings|cases)/.test(name)) ? 'results' : folder;
}
