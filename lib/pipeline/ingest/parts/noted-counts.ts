import { HashCounts } from '../../../reviews/hash-counts';
import { IntList } from '../../../support/int-list';

/** Counts that note what they are given, so that the next part of a file can count on from there. */
export class NotedCounts extends HashCounts {
  private readonly halves = new IntList();

  override add(high: number, low: number): number {
    this.halves.push(high);
    this.halves.push(low);
    return super.add(high, low);
  }

  /** Of what was added, and not of what was replayed. */
  notes(): Uint8Array {
    return new Uint8Array(this.halves.items.buffer, 0, 4 * this.halves.length);
  }

  replay(notes: Buffer): void {
    for (let at = 0; at < notes.length; at += 8) super.add(notes.readInt32LE(at), notes.readInt32LE(at + 4));
  }
}
