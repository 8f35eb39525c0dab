import { LIMITS, rowTooLong } from '../limits';
import type { Row, Text } from '../table';

/** Batches of the rows that `parse` adds for each line. */
export async function* rowsByLine(
  text: Text,
  parse: (content: string, line: number, rows: Row[]) => void,
): AsyncIterable<Row[]> {
  let unfinished = '';
  let line = 0;
  for await (const chunk of text.chunks()) {
    const contents = chunk.split('\n');
    contents[0] = unfinished + contents[0];
    if (contents[0].length > LIMITS.rowLength) throw rowTooLong(line + 1);
    unfinished = contents.pop() as string;
    const rows: Row[] = [];
    for (const content of contents) parse(content, ++line, rows);
    yield rows;
  }
  const rows: Row[] = [];
  parse(unfinished, ++line, rows);
  yield rows;
}

export function countLineEnds(text: string, start: number, end: number): number {
  let lineEnds = 0;
  for (let at = text.indexOf('\n', start); at !== -1 && at < end; at = text.indexOf('\n', at + 1)) lineEnds++;
  return lineEnds;
}
