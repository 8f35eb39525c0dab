import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { InputError } from '../../support/errors';
import { plural } from '../../support/wording';

const ASK_FOR_ENCODING = 'Name its encoding with --encoding, such as windows-1251, shift_jis or gbk.';
const LINE_END = 0x0a;
const LEAST_RUN_BYTES = 2048;

/** Bytes to text. It learns what it can only while it reads: a file may be plain ASCII for its first gigabyte. */
export interface Decoder {
  decode(bytes: AsyncIterable<Buffer>): AsyncIterable<string>;
  encoding(): string;
  warnings(): string[];
}

/** Null for bytes that are no text. A byte-order mark outranks `declared`, which may be meant for other files. */
export function decoderFor(head: Buffer, declared: string | undefined): Decoder | null {
  if (declared !== undefined && !iconv.encodingExists(declared)) {
    throw new InputError(`--encoding ${declared} is not a known encoding. ${ASK_FOR_ENCODING}`);
  }
  const encoding = markedEncoding(head) ?? declared ?? unmarkedUtf16(head) ?? xmlEncoding(head);
  if (!/16|32|ucs/i.test(encoding ?? '') && looksBinary(head)) return null;
  return encoding === undefined || (encoding === 'UTF-8' && !declared) ? westernDecoder() : fixedDecoder(encoding);
}

function markedEncoding(head: Buffer): string | undefined {
  const marks = { efbbbf: 'UTF-8', fffe0000: 'UTF-32LE', '0000feff': 'UTF-32BE', fffe: 'UTF-16LE', feff: 'UTF-16BE' };
  const start = head.toString('hex', 0, 4);
  return Object.entries(marks).find(([mark]) => start.startsWith(mark))?.[1];
}

/** A header is Latin text, so in UTF-16 every other byte of it is zero. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 16);
  if (/^(?:[^\0]\0){8}/.test(start)) return 'UTF-16LE';
  return /^(?:\0[^\0]){8}/.test(start) ? 'UTF-16BE' : undefined;
}

/** Western encodings are told from the bytes, which a declaration often belies. */
function xmlEncoding(head: Buffer): string | undefined {
  const name = /^<\?xml[^>]* encoding=["']([\w-]+)/.exec(head.toString('latin1', 0, 200))?.[1] ?? '';
  return iconv.encodingExists(name) && !/utf|ucs|ascii|8859-1$|1252|latin1/i.test(name) ? name : undefined;
}

function looksBinary(head: Buffer): boolean {
  const start = head.subarray(0, 4096);
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  return controls > 2 + start.length / 50;
}

function damageWarning(encoding: string): string {
  return `Some characters are not valid ${encoding} and show as \ufffd. The rest is read. If many do, export the file again as UTF-8.`;
}

function fixedDecoder(encoding: string): Decoder {
  let isDamaged = false;
  return {
    encoding: () => encoding,
    warnings: () => (isDamaged ? [damageWarning(encoding)] : []),
    async *decode(bytes) {
      const decoder = iconv.getDecoder(encoding as iconv.Encoding);
      for await (const chunk of bytes) {
        const text = decoder.write(chunk);
        isDamaged ||= text.includes('\ufffd');
        yield text;
      }
      yield decoder.end() ?? '';
    },
  };
}

/** UTF-8, with Windows-1252 for whatever is not: exports joined by hand mix the two. */
function westernDecoder(): Decoder {
  const unseen = { utf8Lines: 0, otherLines: 0, legacyBytes: 0, bytesInLongRuns: 0, brokenCharacters: 0 };
  let seen = { ...unseen };

  function decodeRun(run: string, isMostlyUtf8: boolean): string {
    const bytes = Buffer.from(run, 'latin1');
    if (isMostlyUtf8 && isUtf8(bytes)) return bytes.toString();
    // Excel under another code page cuts the last byte off some UTF-8 characters.
    if (isMostlyUtf8 && /^[\xc2-\xf4][\x80-\xbf]/.test(run)) {
      seen.brokenCharacters++;
      return bytes.toString();
    }
    seen.legacyBytes += run.length;
    if (run.length > 2) seen.bytesInLongRuns += run.length;
    return iconv.decode(bytes, 'windows-1252');
  }

  function decodeChunk(bytes: Buffer): string[] {
    if (isAscii(bytes)) return [bytes.toString('latin1')];
    if (!isUtf8(bytes)) return [decodeMixed(bytes)];
    seen.utf8Lines++;
    return decodeInRuns(bytes);
  }

  function decodeMixed(bytes: Buffer): string {
    const lines = bytes.toString('latin1').split(/(?<=[\n\r])/);
    const decoded = lines.map((line) => {
      if (!/[\x80-\xff]/.test(line)) return line;
      const content = Buffer.from(line, 'latin1');
      const isValid = isUtf8(content);
      seen[isValid ? 'utf8Lines' : 'otherLines']++;
      return isValid ? content.toString() : null;
    });
    const isMostlyUtf8 = seen.utf8Lines > seen.otherLines / 4;
    const text = lines.map(
      (line, at) => decoded[at] ?? line.replace(/[\x80-\xff]+/g, (run) => decodeRun(run, isMostlyUtf8)),
    );
    // Western text has an accent here and there; whole words of them are another alphabet.
    if (seen.bytesInLongRuns > Math.max(8, seen.legacyBytes / 2)) {
      throw new InputError(`its text is neither UTF-8 nor Windows-1252. ${ASK_FOR_ENCODING}`);
    }
    return text.join('');
  }

  return {
    encoding: () => (seen.legacyBytes === 0 ? 'UTF-8' : `${seen.utf8Lines > 0 ? 'UTF-8 and ' : ''}Windows-1252`),
    warnings: () => [
      ...(seen.brokenCharacters > 0 ? [damageWarning('UTF-8')] : []),
      ...(seen.legacyBytes > 0
        ? [
            `Read ${plural(seen.legacyBytes, 'byte')} outside UTF-8 as Windows-1252. If accents look wrong, use --encoding.`,
          ]
        : []),
    ],
    async *decode(bytes) {
      seen = { ...unseen };
      let held: Buffer = Buffer.alloc(0);
      for await (const chunk of bytes) {
        const joined = held.length === 0 ? chunk : Buffer.concat([held, chunk]);
        const end = lastBoundary(joined);
        held = joined.subarray(end);
        yield* decodeChunk(joined.subarray(0, end));
      }
      yield* decodeChunk(held);
    },
  };
}

/** One accent doubles the size of a whole string and slows all that reads it, so lines of ASCII are decoded apart. */
function decodeInRuns(utf8: Buffer): string[] {
  const texts: string[] = [];
  let [runStart, isAsciiRun] = [0, true];
  for (let at = 0; at < utf8.length; ) {
    const end = utf8.indexOf(LINE_END, at + LEAST_RUN_BYTES) + 1 || utf8.length;
    if (isAscii(utf8.subarray(at, end)) !== isAsciiRun) {
      texts.push(utf8.toString('utf8', runStart, at));
      [runStart, isAsciiRun] = [at, !isAsciiRun];
    }
    at = end;
  }
  return [...texts, utf8.toString('utf8', runStart)];
}

/** Where to cut so that no character is split: after the last line, or ASCII byte, or failing that before a lead byte. */
function lastBoundary(bytes: Buffer): number {
  const afterLine = bytes.lastIndexOf(LINE_END) + 1;
  if (afterLine > 0) return afterLine;
  const afterAscii = bytes.findLastIndex((byte) => byte < 0x80) + 1;
  if (bytes.length - afterAscii < 4096) return afterAscii;
  const lead = bytes.findLastIndex((byte) => byte >= 0xc0);
  return lead > bytes.length - 5 ? lead : bytes.length;
}

/** Drops a byte-order mark and turns every line end into `\n`. */
export async function* withPlainLineEnds(chunks: AsyncIterable<string>): AsyncIterable<string> {
  let previous = '';
  for await (const chunk of chunks) {
    if (chunk === '') continue;
    let text = previous === '' ? chunk.replace(/^\ufeff+/, '') : chunk;
    if (previous === '\r' && text[0] === '\n') text = text.slice(1);
    previous = chunk[chunk.length - 1];
    yield text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  }
}
