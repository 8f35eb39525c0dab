import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { linesIn } from '../../lib/support/lines';
import { writeDocument } from '../../lib/workspace/documents';
import type { SqlJob } from '../../lib/workspace/ports';
import { measure } from '../measure';

export interface StepCost {
  /** Processor seconds inside Spark's tasks, which is the part that more workers share. */
  seconds: number;
  tasks: number;
  /** Each is one round of scheduling, whatever the size. */
  stages: number;
  readMegabytes: number;
  shuffledMegabytes: number;
}

export interface SparkCost {
  /** With the driver, the compilers and the collector. */
  processorSeconds: number;
  steps: Record<string, StepCost>;
}

const ROOT = join(__dirname, '..');
const BROADCAST_BYTES = 10 * 2 ** 20;

/**
 * Runs the Glue script as it is, on a JVM with its defaults, and with a G.1X worker's 2.5 GB of heap for each core.
 * `share` is the input's part of full size. The limit of a broadcast shrinks with it, so that joins are planned as there.
 */
export async function runOnSpark(store: FolderStore, job: SqlJob, share: number): Promise<SparkCost> {
  const scratch = mkdtempSync(join(tmpdir(), 'reviewops-spark-'));
  const conf = {
    'spark.master': 'local[2]',
    'spark.driver.memory': '5g',
    'spark.driver.host': '127.0.0.1',
    'spark.ui.enabled': 'false',
    'spark.local.dir': scratch,
    'spark.eventLog.enabled': 'true',
    'spark.eventLog.dir': scratch,
    'spark.sql.autoBroadcastJoinThreshold': Math.ceil(BROADCAST_BYTES * share),
  };
  const flags = Object.entries(conf).map(([name, value]) => `--conf ${JSON.stringify(`${name}=${value}`)}`);
  const key = 'runs/job.json';
  await writeDocument(store, key, job);
  try {
    const { processorSeconds } = await measure([
      ...['env', 'SPARK_LOCAL_IP=127.0.0.1', `PYSPARK_SUBMIT_ARGS=${flags.join(' ')} pyspark-shell`],
      ...[join(ROOT, '.venv/bin/python'), join(ROOT, 'glue-jobs/run_sql_job.py')],
      ...['--workspace', store.root, '--job', key],
    ]);
    const log = readdirSync(scratch).find((name) => name.startsWith('local-')) as string;
    return { processorSeconds, steps: await stepCosts(join(scratch, log)) };
  } finally {
    await store.remove(key);
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function stepCosts(eventLog: string): Promise<Record<string, StepCost>> {
  const steps: Record<string, StepCost> = {};
  const stepOfStage = new Map<number, StepCost>();
  for await (const line of linesIn(eventLog)) {
    if (line.startsWith('{"Event":"SparkListenerStageSubmitted"')) {
      const event = JSON.parse(line);
      const name = /^\w+$/.exec(event.Properties['spark.job.description'] ?? '')?.[0] ?? 'opening';
      steps[name] ??= { seconds: 0, tasks: 0, stages: 0, readMegabytes: 0, shuffledMegabytes: 0 };
      steps[name].stages++;
      stepOfStage.set(event['Stage Info']['Stage ID'], steps[name]);
    } else if (line.startsWith('{"Event":"SparkListenerTaskEnd"')) {
      const { 'Stage ID': stage, 'Task Metrics': metrics } = JSON.parse(line);
      const step = stepOfStage.get(stage);
      if (!step || !metrics) continue;
      step.tasks++;
      step.seconds += (metrics['Executor CPU Time'] + metrics['Executor Deserialize CPU Time']) / 1e9;
      step.readMegabytes += metrics['Input Metrics']['Bytes Read'] / 2 ** 20;
      step.shuffledMegabytes += metrics['Shuffle Write Metrics']['Shuffle Bytes Written'] / 2 ** 20;
    }
  }
  return steps;
}
