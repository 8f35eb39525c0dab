import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import type { Encoder } from '../../../analysis/encoder/encoder';
import type { FitProblem } from '../../../analysis/models/fit';
import type { TopicProblem } from '../../../analysis/topics/lda';
import type { Fitters } from '../../../analysis/topics/side-topics';
import { assetPath } from '../../../support/assets';
import { range } from '../../../support/numbers';
import type { Advance, EncoderName } from '../../../workspace/ports';
import { DEFAULT_MAX_THREADS } from '../settings';
import type { Jobs } from './worker';

/** Room for a batch of reviews to be dropped before the collector has to move it. */
const YOUNG_MEGABYTES = 96;

/** Jobs wait at their thread, which so takes up the next while the main thread is busy. */
const JOBS_PER_THREAD = 16;

/** About half a second's work. */
const SENTENCES_PER_JOB = 128;

export function defaultThreads(): number {
  return Math.min(DEFAULT_MAX_THREADS, availableParallelism());
}

/** Runs the jobs of worker.ts on worker threads. */
export class WorkerPool {
  /** Told of the progress that jobs report. */
  advance: Advance = () => {};
  readonly fitter: Fitters = Object.assign((problem: FitProblem) => this.run('fit', problem), {
    topics: (problem: TopicProblem) => this.run('fitTopics', problem),
  });
  private pool: Piscina;
  private readonly encoding = new Set<Promise<unknown>>();

  constructor(readonly threads: number) {
    this.pool = this.start();
  }

  async run<Job extends keyof Jobs>(job: Job, ...args: Parameters<Jobs[Job]>): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    const outcome = await this.pool.run({ job, args });
    if (outcome.error === undefined) return outcome.result;
    throw Object.assign(new Error(), outcome.error);
  }

  /** Runs a job for each item. After a failure it starts no more, and lets those under way end before it throws. */
  async map<Item, Result>(items: readonly Item[], run: (item: Item) => Promise<Result>): Promise<Result[]> {
    const results: Result[] = [];
    const failures: unknown[] = [];
    let next = 0;
    const lane = async (): Promise<void> => {
      while (next < items.length && failures.length === 0) {
        const index = next++;
        await run(items[index]).then(
          (result) => {
            results[index] = result;
          },
          (error) => failures.push(error),
        );
      }
    };
    await Promise.all(Array.from({ length: this.threads }, lane));
    if (failures.length > 0) throw failures[0];
    return results;
  }

  /** Spreads the sentences over the threads. */
  encoderOf(name: EncoderName): Encoder {
    return {
      encode: async (sentences) => {
        const starts = Array.from(range(Math.ceil(sentences.length / SENTENCES_PER_JOB)), (i) => i * SENTENCES_PER_JOB);
        const work = this.map(starts, (from) =>
          this.run('encode', name, sentences.slice(from, from + SENTENCES_PER_JOB)),
        );
        this.encoding.add(work);
        return (await work.finally(() => this.encoding.delete(work))).flat();
      },
    };
  }

  async close(): Promise<void> {
    // ONNX Runtime aborts the process if a thread ends in the middle of a call.
    await Promise.allSettled(this.encoding);
    await this.pool.destroy();
  }

  /** Replaces the threads, since an idle one never gives back the memory that its work took. */
  async renew(): Promise<void> {
    await this.close();
    this.pool = this.start();
  }

  private start(): Piscina {
    const pool = new Piscina({
      filename: assetPath('../worker.js'),
      name: 'work',
      // A program that uses the library may have flags, such as --input-type, that a thread refuses.
      execArgv: [],
      minThreads: this.threads,
      maxThreads: this.threads,
      concurrentTasksPerWorker: JOBS_PER_THREAD,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
    });
    return pool.on('message', (message) => this.advance(message.advance));
  }
}

/** Lends a pool, and ends its threads afterwards. */
export async function withWorkers<Result>(
  threads: number,
  use: (pool: WorkerPool) => Promise<Result>,
): Promise<Result> {
  const pool = new WorkerPool(threads);
  try {
    return await use(pool);
  } finally {
    await pool.close();
  }
}
