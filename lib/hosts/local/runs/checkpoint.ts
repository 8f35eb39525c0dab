import { createHash } from 'node:crypto';
import { version } from '../../../../package.json';
import { FINDING_KINDS } from '../../../detectors/kinds';
import type { Run } from '../../../pipeline/run';
import { loadRun, planRun } from '../../../pipeline/run';
import type { Timings } from '../../../pipeline/stage';
import { STAGE_NAMES } from '../../../pipeline/stages';
import { findDocument, writeDocument } from '../../../workspace/documents';
import type { ObjectStore } from '../../../workspace/ports';
import { newRunId } from '../../../workspace/run';

/** There is at most one unfinished run, since a workspace has one writer at a time. */
const CHECKPOINT_KEY = 'unfinished.json';

interface CheckpointDocument {
  run_id: string;
  /** A digest of all that decides the results. A run resumes only where it is the same. */
  fingerprint: string;
  timings: Timings;
}

/** Remembers which stages of a run have finished, so that an interrupted run goes on from there. */
export class Checkpoint {
  private constructor(
    private readonly store: ObjectStore,
    readonly run: Run,
    private readonly document: CheckpointDocument,
  ) {}

  static async open(store: ObjectStore, plan: Omit<Run, 'run_id' | 'shards'>, purpose = 'run'): Promise<Checkpoint> {
    const decisive = [
      version,
      STAGE_NAMES,
      FINDING_KINDS,
      purpose,
      plan.synthetic,
      plan.settings,
      plan.files.map((file) => file.id),
    ];
    const fingerprint = createHash('sha256').update(JSON.stringify(decisive)).digest('hex');
    const unfinished = await findDocument<CheckpointDocument>(store, CHECKPOINT_KEY);
    if (unfinished?.fingerprint === fingerprint) {
      return new Checkpoint(store, await loadRun(store, unfinished.run_id), unfinished);
    }
    const run = await planRun(store, { run_id: newRunId(new Date(plan.started_at)), ...plan });
    return new Checkpoint(store, run, { run_id: run.run_id, fingerprint, timings: {} });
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
