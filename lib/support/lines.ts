import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';

/** Ended by line feeds alone. In Node 24, `readline` also ends one at U+2028, which JSON leaves in a text. */
export async function* linesIn(source: string | Readable): AsyncIterable<string> {
  const stream = typeof source === 'string' ? createReadStream(source) : source;
  let unfinished = '';
  for await (const chunk of stream.setEncoding('utf8')) {
    const lines: string[] = chunk.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    yield* lines;
  }
  if (unfinished !== '') yield unfinished;
}
