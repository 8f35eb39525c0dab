import { parentPort } from 'node:worker_threads';
import { type FitProblem, fitLinear } from '../../../analysis/models/fit';
import { fitTopics } from '../../../analysis/topics/lda';
import { analyzeShard } from '../../../pipeline/analyze/stage';
import type { MonthCount } from '../../../pipeline/count';
import type { InputFile } from '../../../pipeline/ingest/input';
import { ingest } from '../../../pipeline/ingest/stage';
import { sampleMonth } from '../../../pipeline/sample';
import type { RunSettings } from '../../../pipeline/settings';
import type { ReadOptions } from '../../../reviews/read-options';
import type { Advance } from '../../../workspace/ports';
import { FolderStore } from '../storage/folder-store';
import { predict } from './serving-models';

const advance: Advance = (amount) => parentPort?.postMessage({ advance: amount });

/** What a worker thread can be asked to do. Arguments and results are plain data. */
const jobs = {
  ingest: (root: string, file: InputFile, options: ReadOptions) =>
    ingest(new FolderStore(root), file, options, advance),
  sample: (root: string, runId: string, settings: RunSettings, quota: MonthCount) =>
    sampleMonth(new FolderStore(root), runId, settings, quota),
  fit: (problem: FitProblem) => fitLinear(problem),
  fitTopics,
  predict,
  analyze: (root: string, runId: string, settings: RunSettings, shard: number) =>
    analyzeShard(new FolderStore(root), runId, settings, shard, advance),
};

export type Jobs = typeof jobs;

/** A failure goes back as data, because a thrown error would lose its name and code between threads. */
export async function work({ job, args }: { job: keyof Jobs; args: unknown[] }): Promise<object> {
  try {
    return { result: await (jobs[job] as (...args: unknown[]) => unknown)(...args) };
  } catch (error) {
    const { name, message, stack, code } = error as NodeJS.ErrnoException;
    return { error: { name, message, stack, code } };
  }
}
