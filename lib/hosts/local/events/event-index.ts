import { createReadStream, existsSync } from 'node:fs';
import { readFile, rename, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import {
  countOutcome,
  countPrediction,
  emptyTally,
  type Feedback,
  type Prediction,
  type Tally,
} from '../../../experiments/events';
import { WorkspaceError } from '../../../support/errors';
import { hashText } from '../../../support/hash';
import { FORMAT_VERSION } from '../../../workspace/documents';

/** Feedback, with all that counting it needs. */
export type Outcome = Feedback & Pick<Prediction, 'test_id' | 'variant'> & { correct: boolean };

export type Event = ({ kind: 'prediction' } & Prediction) | ({ kind: 'feedback' } & Outcome);

/** A line of the log. `previous` is where the last line of the same bucket starts, or -1. */
export type Entry = Event & { previous: number };

export function eventPaths(workspace: string): Record<'folder' | 'log' | 'snapshot' | 'lock', string> {
  const folder = join(workspace, 'events');
  const [log, snapshot, lock] = ['events.jsonl', 'index.snapshot', '.lock'].map((name) => join(folder, name));
  return { folder, log, snapshot, lock };
}

/** 8 MB. Finding an event takes one read for each million in the log. */
const BUCKETS = 2 ** 20;

const bucketOf = (predictionId: string): number => hashText(predictionId) % BUCKETS;

interface State {
  /** Bytes of the log that the rest accounts for. */
  length: number;
  /** By bucket, where its latest line starts. */
  heads: Float64Array;
  tallies: Map<string, Tally>;
}

/** A hash table whose chains run through the log itself, so that its memory does not grow with the log. */
export class EventIndex {
  private constructor(
    private readonly snapshotPath: string,
    private readonly state: State,
  ) {}

  /** From the last snapshot and the whole lines that follow it. Safe while another process writes. */
  static async load(workspace: string): Promise<EventIndex> {
    const { log, snapshot } = eventPaths(workspace);
    const saved: State | null = await readFile(snapshot)
      .then(deserialize)
      .catch(() => null);
    const size = existsSync(log) ? (await stat(log)).size : 0;
    const isUsable = saved?.heads?.length === BUCKETS && saved.length <= size;
    const state = isUsable ? saved : { length: 0, heads: new Float64Array(BUCKETS).fill(-1), tallies: new Map() };
    const index = new EventIndex(snapshot, state);
    if (size > state.length) await index.replay(log);
    return index;
  }

  get length(): number {
    return this.state.length;
  }

  /** Where the chain that would hold a prediction's events starts, or -1. */
  latest(predictionId: string): number {
    return this.state.heads[bucketOf(predictionId)];
  }

  async tally(testId: string): Promise<Tally> {
    return structuredClone(this.state.tallies.get(testId) ?? emptyTally());
  }

  /** The lines that would append these events. Nothing changes until each is added. */
  linesOf(events: Event[]): string[] {
    const heads = new Map<number, number>();
    let at = this.length;
    return events.map((event) => {
      const bucket = bucketOf(event.prediction_id);
      const previous = heads.get(bucket) ?? this.state.heads[bucket];
      const line = `${JSON.stringify(event).slice(0, -1)},"previous":${previous},"format_version":${FORMAT_VERSION}}\n`;
      heads.set(bucket, at);
      at += Buffer.byteLength(line);
      return line;
    });
  }

  /** Accounts for the log's next line. */
  add(event: Event, bytes: number): void {
    const { state } = this;
    state.heads[bucketOf(event.prediction_id)] = state.length;
    state.length += bytes;
    if (event.test_id === null) return;
    const tally = state.tallies.get(event.test_id) ?? emptyTally();
    state.tallies.set(event.test_id, tally);
    if (event.kind === 'prediction') countPrediction(tally, event);
    else countOutcome(tally, event.variant, event.correct);
  }

  async save(): Promise<void> {
    const draft = `${this.snapshotPath}.draft`;
    await writeFile(draft, serialize(this.state), { flush: true });
    await rename(draft, this.snapshotPath);
  }

  private async replay(log: string): Promise<void> {
    let rest = Buffer.alloc(0);
    for await (const chunk of createReadStream(log, { start: this.length })) {
      rest = Buffer.concat([rest, chunk]);
      for (let end = rest.indexOf('\n'); end >= 0; end = rest.indexOf('\n')) {
        try {
          this.add(JSON.parse(rest.toString('utf8', 0, end)), end + 1);
        } catch {
          const remedy = `Restore it, or cut it to its first ${this.length} bytes.`;
          throw new WorkspaceError(`${log} is damaged at byte ${this.length}. ${remedy}`);
        }
        rest = rest.subarray(end + 1);
      }
    }
  }
}
