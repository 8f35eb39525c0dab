import { parentPort } from 'node:worker_threads';
import { type FitProblem, fitLinear } from '../../../analysis/models/fit';
import { fitTopics } from '../../../analysis/topics/lda';
import type { InputFile } from '../../../pipeline/ingest/input';
import { restage } from '../../../pipeline/ingest/restage';
import { ingest } from '../../../pipeline/ingest/stage';
import type { RunRequest } from '../../../pipeline/run';
import { stageNamed } from '../../../pipeline/stages';
import type { ReadOptions } from '../../../reviews/read-options';
import type { Advance, EncoderName } from '../../../workspace/ports';
import type { StagedFile } from '../../../workspace/staged-file';
import { obtainEncoder } from '../../encoder/obtain';
import { encoderFrom, shelfOf } from '../../encoder/shelf';
import { FolderStore } from '../storage/folder-store';
import { deskJobs } from './desk-jobs';
import { predict } from './serving-models';

const advance: Advance = (amount) => parentPort?.postMessage({ advance: amount });

/** What a worker thread can be asked to do. Arguments and results are plain data. */
const jobs = {
  ingest: (root: string, file: InputFile, options: ReadOptions) =>
    ingest(new FolderStore(root), file, options, advance),
  restage: (root: string, file: StagedFile) => restage(new FolderStore(root), file),
  item: (root: string, request: RunRequest, stage: string, item: unknown) =>
    stageNamed(stage, 'lambda-map').each(item, {
      store: new FolderStore(root),
      request,
      advance,
      encoders: shelfOf(obtainEncoder),
    }),
  encode: (encoder: EncoderName, sentences: readonly string[]) => encoderFrom(obtainEncoder, encoder).encode(sentences),
  fit: (problem: FitProblem) => fitLinear(problem),
  fitTopics,
  predict,
  ...deskJobs,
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
