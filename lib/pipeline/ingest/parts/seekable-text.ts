import type { Bookmark, Place, Seekable } from './seekable';
import { START } from './seekable';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;

/** The formats whose every row starts a line, in an encoding whose line ends are single bytes. */
const BY_LINE = /(-separated|JSON lines|Python literals|fastText lines|SNAP blocks)(?!.*(utf-?(16|32)|ucs))/i;

type BytesFrom = (start: number) => AsyncIterable<Buffer>;

/**
 * Text that is taken up again at a line. The reader says at which line a row starts, so a line break within quotes is
 * never mistaken for the end of a row.
 */
export function seekableText(name: string, size: number | null, bytesFrom: BytesFrom, layers: string[] = []): Seekable {
  const places: Place[] = [];
  const sought: AsyncIterable<Buffer>[] = [];

  async function* skipping(bookmark: Bookmark | null): AsyncIterable<Buffer> {
    if (bookmark) {
      for await (const chunk of chunksFrom(START, bytesFrom)) {
        const end = startOfLine(chunk, bookmark.firstLine);
        yield chunk.bytes.subarray(0, end);
        if (end !== undefined) break;
      }
    }
    for await (const chunk of chunksFrom(bookmark?.place ?? START, bytesFrom)) {
      places.push(chunk.place);
      const start = startOfLine(chunk, bookmark?.line ?? 1);
      if (start !== undefined) yield chunk.bytes.subarray(start);
    }
  }

  return {
    source: { name, size, open: () => sought.pop() ?? bytesFrom(0) },
    splits: (format) => BY_LINE.test(format),
    seek(bookmark) {
      sought.push(skipping(bookmark));
    },
    placeBefore: (line) => places.findLast((place) => place.line < line) ?? START,
    layers,
  };
}

interface Chunk {
  bytes: Buffer;
  place: Place;
  lineStarts: number[];
}

/** 0 for a line that started earlier, and undefined for one that starts later. */
function startOfLine({ place, lineStarts }: Chunk, line: number): number | undefined {
  return line <= place.line ? 0 : lineStarts[line - place.line - 1];
}

async function* chunksFrom(place: Place, bytesFrom: BytesFrom): AsyncIterable<Chunk> {
  for await (const bytes of withWholeLineEnds(bytesFrom(place.byte))) {
    const lineStarts = lineStartsIn(bytes);
    yield { bytes, place, lineStarts };
    place = { byte: place.byte + bytes.length, line: place.line + lineStarts.length };
  }
}

/** Only the byte after a carriage return tells whether the line has ended. */
async function* withWholeLineEnds(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    const end = bytes.at(-1) === RETURN ? bytes.length - 1 : bytes.length;
    held = bytes.subarray(end);
    yield bytes.subarray(0, end);
  }
  yield held;
}

function lineStartsIn(bytes: Buffer): number[] {
  const starts: number[] = [];
  for (const end of [LINE_FEED, RETURN]) {
    for (let at = bytes.indexOf(end) + 1; at > 0; at = bytes.indexOf(end, at) + 1) {
      if (end === LINE_FEED || bytes[at] !== LINE_FEED) starts.push(at);
    }
  }
  return starts.sort((a, b) => a - b);
}
