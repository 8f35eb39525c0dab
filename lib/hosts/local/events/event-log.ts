import { readSync, writeSync } from 'node:fs';
import { type FileHandle, mkdir, open } from 'node:fs/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  type EventStore,
  type Feedback,
  isCorrect,
  type Prediction,
  type Receipt,
  type Tally,
} from '../../../experiments/events';
import { InputError } from '../../../support/errors';
import { acquireLock } from '../storage/workspace';
import { type Entry, type Event, EventIndex, eventPaths, type Outcome } from './event-index';

/** A restart reads at most about this much of the log. */
const SNAPSHOT_EVERY_BYTES = 32 * 2 ** 20;

interface Batch {
  events: Event[];
  stored: Promise<void>;
}

/**
 * Predictions and feedback in an append-only file of JSON lines. All that arrives while one batch is being flushed to
 * the disk goes into the next, so many requests share a flush.
 */
export class EventLog implements EventStore {
  private filling: Batch | null = null;
  private lastFlush: Promise<unknown> = Promise.resolve();
  private snapshotting: Promise<void> | null = null;
  private snapshotAt: number;
  /** Events that are not yet on the disk, by kind and id. A repeat must wait for them as the first sending does. */
  private readonly pending = new Map<string, { event: Event; stored: Promise<void> }>();
  private line = Buffer.alloc(512);

  private constructor(
    private readonly file: FileHandle,
    private readonly index: EventIndex,
    private readonly unlock: () => void,
  ) {
    this.snapshotAt = index.length;
  }

  /** One process at a time may write. Others read the counts with `EventIndex.load`. */
  static async open(workspace: string): Promise<EventLog> {
    const paths = eventPaths(workspace);
    await mkdir(paths.folder, { recursive: true });
    const lock = await acquireLock(paths.lock, () => {
      throw new InputError(`Another "reviewops serve" is using ${workspace}. Stop it, or name another with -w.`);
    });
    const file = await open(paths.log, 'a+');
    const index = await EventIndex.load(workspace);
    // A crash can leave half a line, which was never acknowledged, and whole ones that are not yet on the disk.
    await file.truncate(index.length);
    await file.datasync();
    return new EventLog(file, index, () => lock.closeSync());
  }

  async recordPredictions(predictions: Prediction[]): Promise<void> {
    const waits = predictions.map((prediction) => {
      const known = this.find('prediction', prediction.prediction_id);
      return known ? known.stored : this.append({ kind: 'prediction', ...prediction });
    });
    for (const stored of new Set(waits)) await stored;
  }

  async recordFeedback(feedback: Feedback): Promise<Receipt | null> {
    const first = this.find('feedback', feedback.prediction_id);
    if (first) {
      await first.stored;
      return { category: (first.event as Outcome).category, repeated: true };
    }
    const prediction = this.find('prediction', feedback.prediction_id)?.event as Prediction | undefined;
    if (!prediction) return null;
    const { test_id, variant } = prediction;
    await this.append({ kind: 'feedback', ...feedback, test_id, variant, correct: isCorrect(prediction, feedback) });
    return { category: feedback.category, repeated: false };
  }

  tally(testId: string): Promise<Tally> {
    return this.index.tally(testId);
  }

  async close(): Promise<void> {
    await this.lastFlush;
    await this.snapshotting;
    await this.file.close();
    this.unlock();
  }

  private find(kind: Event['kind'], id: string): { event: Event; stored?: Promise<void> } | undefined {
    const pending = this.pending.get(kind + id);
    if (pending) return pending;
    for (let at = this.index.latest(id); at >= 0; ) {
      const entry = this.entryAt(at);
      if (entry.prediction_id === id && entry.kind === kind) return { event: entry };
      at = entry.previous;
    }
    return undefined;
  }

  private entryAt(position: number): Entry {
    for (;;) {
      const length = readSync(this.file.fd, this.line, 0, this.line.length, position);
      const end = this.line.subarray(0, length).indexOf('\n');
      if (end >= 0 || length < this.line.length) return JSON.parse(this.line.toString('utf8', 0, end));
      this.line = Buffer.alloc(2 * this.line.length);
    }
  }

  private append(event: Event): Promise<void> {
    if (this.filling === null) {
      const events: Event[] = [];
      const stored = this.lastFlush.then(() => nextTurn()).then(() => this.flush(events));
      this.filling = { events, stored };
      this.lastFlush = stored.catch(() => {});
    }
    const { events, stored } = this.filling;
    events.push(event);
    this.pending.set(event.kind + event.prediction_id, { event, stored });
    return stored;
  }

  private async flush(events: Event[]): Promise<void> {
    this.filling = null;
    const { file, index } = this;
    const lines = index.linesOf(events);
    try {
      const bytes = Buffer.from(lines.join(''));
      for (let done = 0; done < bytes.length; ) done += writeSync(file.fd, bytes, done);
      await file.datasync();
      events.forEach((event, i) => {
        index.add(event, Buffer.byteLength(lines[i]));
      });
    } catch (error) {
      // A full disk leaves part of a batch, which the next must not follow.
      await file.truncate(index.length);
      throw error;
    } finally {
      for (const { kind, prediction_id } of events) this.pending.delete(kind + prediction_id);
    }
    if (index.length - this.snapshotAt >= SNAPSHOT_EVERY_BYTES) this.snapshot();
  }

  private snapshot(): void {
    this.snapshotAt = this.index.length;
    // Without a snapshot, a restart only takes longer.
    this.snapshotting ??= this.index
      .save()
      .catch(() => {})
      .then(() => {
        this.snapshotting = null;
      });
  }
}
