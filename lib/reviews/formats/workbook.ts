import { posix } from 'node:path';
import { detached } from '../../support/strings';
import { LIMITS, rowTooLong, tooLargeToHold } from '../limits';
import type { Source } from '../source';
import { EXCEL_EPOCH, isoDay } from '../values/dates';
import { readXml, type XmlListener } from './xml';

/** What the sheets of an xlsx file share. */
export interface Workbook {
  sheets: { name: string; part: Source | undefined; isHidden: boolean }[];
  strings: string[];
  /** How a number is shown under each cell style. */
  numberStyles: ((value: number) => string)[];
}

export const WORKBOOK_PART = 'xl/workbook.xml';

/** About what a string costs besides its characters. */
const STRING_OVERHEAD = 32;
const EPOCH_1904_OFFSET = 1_462;

export async function openWorkbook(members: Source[]): Promise<Workbook> {
  const partAt = (path = ''): Source | undefined =>
    members.find(({ name }) => name.toLowerCase() === path.toLowerCase());
  const targets = new Map<string, string>();
  await readXml(partAt('xl/_rels/workbook.xml.rels'), {
    open(tag, { Id, Type, Target }) {
      if (tag !== 'Relationship' || !Target) return;
      const path = posix.resolve('/xl', Target).slice(1);
      targets.set(Id, path).set(posix.basename(Type ?? ''), path);
    },
  });

  const sheets: Workbook['sheets'] = [];
  let epoch = EXCEL_EPOCH;
  await readXml(partAt(WORKBOOK_PART), {
    open(tag, attributes) {
      if (tag === 'workbookPr' && /^(?:1|true)$/.test(attributes.date1904)) epoch -= EPOCH_1904_OFFSET;
      if (tag !== 'sheet') return;
      const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1] ?? '';
      sheets.push({ name: attributes.name, part: partAt(targets.get(id)), isHidden: /hidden/i.test(attributes.state) });
    },
  });
  return {
    sheets,
    strings: await readStrings(partAt(targets.get('sharedStrings') ?? 'xl/sharedStrings.xml')),
    numberStyles: await readNumberStyles(partAt(targets.get('styles')), epoch),
  };
}

/** Gathers the text of a cell or shared string, which may come in several runs, without its phonetic reading. */
export class CellText implements XmlListener {
  private gathered = '';
  private isInText = false;
  private isInReading = false;

  open(tag: string): void {
    if (tag === 'rPh') this.isInReading = true;
    this.isInText = (tag === 't' || tag === 'v') && !this.isInReading;
  }

  text(text: string): void {
    if (this.isInText) this.gathered += text;
    if (this.gathered.length > LIMITS.rowLength) throw rowTooLong(null);
  }

  close(tag: string): void {
    if (tag === 'rPh') this.isInReading = false;
    this.isInText = false;
  }

  take(): string {
    const text = this.gathered;
    this.gathered = '';
    // Excel writes a character that XML cannot hold as `_x000D_`.
    if (!text.includes('_x')) return text;
    return text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}

async function readStrings(part: Source | undefined): Promise<string[]> {
  const strings: string[] = [];
  const content = new CellText();
  let held = 0;
  await readXml(part, {
    open: (tag) => content.open(tag),
    text: (text) => content.text(text),
    close(tag) {
      content.close(tag);
      if (tag !== 'si') return;
      const text = detached(content.take());
      held += text.length + STRING_OVERHEAD;
      if (held > LIMITS.heldBytes) throw tooLargeToHold("the workbook's text", 'Save it as CSV.');
      strings.push(text);
    },
  });
  return strings;
}

async function readNumberStyles(part: Source | undefined, epoch: number): Promise<Workbook['numberStyles']> {
  // Of the built-in formats, 14 to 17 and 22 are dates.
  const codes = new Map(['14', '15', '16', '17', '22'].map((id) => [id, 'yyyy']));
  const styles: Workbook['numberStyles'] = [];
  let isInCellStyles = false;
  await readXml(part, {
    open(tag, { numFmtId, formatCode }) {
      if (tag === 'numFmt') codes.set(numFmtId, formatCode ?? '');
      if (tag === 'xf' && isInCellStyles) styles.push(numberStyle(codes.get(numFmtId) ?? '', epoch));
      isInCellStyles ||= tag === 'cellXfs';
    },
    close(tag) {
      isInCellStyles &&= tag !== 'cellXfs';
    },
  });
  return styles;
}

function numberStyle(code: string, epoch: number): (value: number) => string {
  // An id formatted as `000000` is shown, and meant, with its leading zeros.
  if (/^00+$/.test(code)) return (value) => String(value).padStart(code.length, '0');
  if (!/[dy]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''))) return String;
  // A rating or a count may have a date's style by accident.
  return (value) => (value > 10_000 && value < 100_000 ? isoDay(Math.floor(value) - epoch) : String(value));
}
