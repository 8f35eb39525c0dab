import { createReadStream, createWriteStream } from 'node:fs';
import { finished, pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { linesIn } from '../lib/support/lines';
import { seededRandom } from '../lib/support/random';

/** Which reviews of a file come later: the latest by date, as in life, or any. */
export type Arrival = 'latest' | 'random';

function linesOf(path: string): AsyncIterable<string> {
  const bytes = createReadStream(path);
  return linesIn(path.endsWith('.gz') ? bytes.pipe(createGunzip()) : bytes);
}

/** Parts a TSV into a history and files of the given sizes, in the order in which they would arrive. */
export async function split(source: string, prefix: string, sizes: number[], arrival: Arrival): Promise<string[]> {
  const random = seededRandom(1);
  const times: number[] = [];
  let header: string | undefined;
  let dateColumn = -1;
  for await (const line of linesOf(source)) {
    header ??= line;
    if (dateColumn < 0) dateColumn = header.split('\t').indexOf('review_date');
    else times.push(random() + (arrival === 'latest' ? Date.parse(line.split('\t')[dateColumn]) || 0 : 0));
  }
  const order = Int32Array.from(times.keys()).sort((a, b) => times[a] - times[b]);
  const fileOf = new Uint8Array(times.length);
  let end = order.length;
  for (let file = sizes.length; file > 0; end -= sizes[--file]) {
    for (const row of order.subarray(end - sizes[file - 1], end)) fileOf[row] = file;
  }

  const paths = Array.from({ length: sizes.length + 1 }, (_, file) => `${prefix}-${file}.tsv`);
  const later = paths.slice(1).map((path) => createWriteStream(path));
  await pipeline(async function* () {
    let row = -1;
    for await (const line of linesOf(source)) {
      if (row < 0) for (const file of later) file.write(`${line}\n`);
      if (fileOf[row]) later[fileOf[row] - 1].write(`${line}\n`);
      else yield `${line}\n`;
      row++;
    }
  }, createWriteStream(paths[0]));
  await Promise.all(later.map((file) => finished(file.end())));
  return paths;
}
