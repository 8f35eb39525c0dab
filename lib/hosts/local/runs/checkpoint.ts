import { version } from '../../../../package.json';
import { FINDING_KINDS } from '../../../detectors/kinds';
import type { Run } from '../../../pipeline/run';
import { loadRun } from '../../../pipeline/run';
import type { Timings } from '../../../pipeline/stage';
import { STAGE_NAMES } from '../../../pipeline/stages';
import { digestOf } from '../../../support/digest';
import { findDocument, writeDocument } from '../../../workspace/documents';
import type { ObjectStore } from '../../../workspace/ports';
import type { Current } from '../../../workspace/run';
import { CURRENT_KEY } from '../../../workspace/run';

/** There is at most one unfinished run, since a workspace has one writer at a time. */
const CHECKPOINT_KEY = 'unfinished.json';

interface CheckpointDocument {
  run_id: string;
  /** A digest of all that decides the results. A run resumes only where it is the same. */
  fingerprint: string;
  /** The run that was current when it began. */
  after?: string;
  timings: Timings;
}

/** Remembers which stages of a run have finished, so that an interrupted run goes on from there. */
export class Checkpoint {
  private constructor(
    private readonly store: ObjectStore,
    readonly run: Run,
    private readonly document: CheckpointDocument,
  ) {}

  /** Goes on with the unfinished run if `decisive` is what it was and no other run has ended since, or starts one. */
  static async open(store: ObjectStore, decisive: unknown[], start: () => Promise<Run>): Promise<Checkpoint> {
    const fingerprint = digestOf([version, STAGE_NAMES, FINDING_KINDS, decisive]);
    const after = (await findDocument<Current>(store, CURRENT_KEY))?.run_id;
    const unfinished = await findDocument<CheckpointDocument>(store, CHECKPOINT_KEY);
    if (unfinished?.fingerprint === fingerprint && [unfinished.after, unfinished.run_id].includes(after)) {
      return new Checkpoint(store, await loadRun(store, unfinished.run_id), unfinished);
    }
    const run = await start();
    return new Checkpoint(store, run, { run_id: run.run_id, fingerprint, after, timings: {} });
  }

  get timings(): Timings {
    return this.document.timings;
  }

  async record(stage: string, seconds: number): Promise<void> {
    this.timings[stage] = seconds;
    await writeDocument(this.store, CHECKPOINT_KEY, this.document);
  }

  close(): Promise<void> {
    return this.store.remove(CHECKPOINT_KEY);
  }
}
