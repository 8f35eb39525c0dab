import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import { readReviews } from '../../lib/hosts/local/input/read-reviews';
import { FileReader } from '../../lib/reviews/file-reader';

/** Reads content from memory, in pieces of `chunkBytes`. */
export async function read(content, { name = 'file', chunkBytes = 2 ** 16, ...options } = {}) {
  const bytes = Buffer.from(content);
  async function* open() {
    for (let at = 0; at < bytes.length; at += chunkBytes) yield bytes.subarray(at, at + chunkBytes);
  }
  const reader = new FileReader(name, [{ name, size: bytes.length, open }], options);
  const batches = [];
  for await (const batch of reader.batches()) batches.push(batch);
  return {
    ...reader.report(),
    reviews: batches.flatMap((batch) => batch.reviews),
    rejects: batches.flatMap((batch) => batch.rejects),
  };
}

export async function readPaths(paths, options = {}) {
  const [reviews, files] = [[], []];
  for await (const batch of readReviews(paths, options, { onFile: (file) => files.push(file) })) reviews.push(...batch);
  return { reviews, files };
}

export const lines = (...rows) => `${rows.join('\n')}\n`;
export const asJsonLines = (records) => lines(...records.map((record) => JSON.stringify(record)));

export function asDelimited(rows, { delimiter = ',', lineEnd = '\n', backslash = false, quoteAll = false } = {}) {
  const cell = (value) => {
    const text = String(value ?? '');
    if (!quoteAll && !/["\r\n]/.test(text) && !text.includes(delimiter)) return text;
    return `"${backslash ? text.replace(/["\\]/g, '\\$&') : text.replaceAll('"', '""')}"`;
  };
  return rows.map((row) => row.map(cell).join(delimiter) + lineEnd).join('');
}

export function asZip(files, options = {}) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name, options);
  zip.end();
  return buffer(zip.outputStream);
}

/** A cell is text, a number, a flag, or `{ value, style }` with style 1 for a date and 2 for six digits. */
export function asXlsx(sheets, workbookProperties = '') {
  const strings = [];
  const escaped = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  const cell = (content, column, row) => {
    const at = `r="${String.fromCharCode(65 + column)}${row}"`;
    if (content === null) return '';
    if (typeof content === 'string') return `<c ${at} t="s"><v>${strings.push(content) - 1}</v></c>`;
    if (typeof content === 'boolean') return `<c ${at} t="b"><v>${Number(content)}</v></c>`;
    return `<c ${at} s="${content.style ?? 0}"><v>${content.value ?? content}</v></c>`;
  };
  const each = (make) => Object.keys(sheets).map(make).join('');
  const parts = Object.values(sheets).map((rows, sheet) => [
    `xl/worksheets/sheet${sheet}.xml`,
    `<worksheet><sheetData>${rows.map((row, at) => `<row r="${at + 1}">${row.map((content, column) => cell(content, column, at + 1)).join('')}</row>`).join('')}</sheetData></worksheet>`,
  ]);
  return asZip({
    ...Object.fromEntries(parts),
    'xl/workbook.xml': `<workbook><workbookPr ${workbookProperties}/><sheets>${each((name, at) => `<sheet name="${name}" r:id="s${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="x" Type="a/styles" Target="styles.xml"/>${each((_, at) => `<Relationship Id="s${at}" Target="worksheets/sheet${at}.xml"/>`)}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
  });
}
