import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const WRITTEN_AT_ONCE = 256;

/** Parks JSON values or text in a temporary file, so that only their sort keys need stay in memory. */
export class Spool<Value> {
  private readonly folder = mkdtempSync(join(tmpdir(), 'reviewops-'));
  private readonly file = openSync(join(this.folder, 'spool'), 'a+');
  private readonly offsets = [0];
  private readonly unwritten: Buffer[] = [];

  /** Gives the ticket that `take` wants. */
  park(value: Value): number {
    return this.parkText(JSON.stringify(value));
  }

  parkText(text: string): number {
    const bytes = Buffer.from(text);
    if (this.unwritten.push(bytes) === WRITTEN_AT_ONCE) this.flush();
    return this.offsets.push(this.offsets[this.offsets.length - 1] + bytes.length) - 2;
  }

  bytesOf(ticket: number): number {
    return this.offsets[ticket + 1] - this.offsets[ticket];
  }

  take(ticket: number): Value {
    return JSON.parse(this.takeBytes(ticket).toString());
  }

  takeBytes(ticket: number): Buffer {
    if (this.unwritten.length > 0) this.flush();
    const bytes = Buffer.allocUnsafe(this.bytesOf(ticket));
    readSync(this.file, bytes, 0, bytes.length, this.offsets[ticket]);
    return bytes;
  }

  close(): void {
    closeSync(this.file);
    rmSync(this.folder, { recursive: true, force: true });
  }

  private flush(): void {
    writeFileSync(this.file, Buffer.concat(this.unwritten.splice(0)));
  }
}
