import { namesReviewContent } from '../columns/aliases';
import { LIMITS, nestedTooDeeply } from '../limits';
import { faultyRow, type Row } from '../table';
import { parseLiteral } from '../values/python-literal';
import { Fields } from './fields';
import { isObject, type JsonObject, listedReviews } from './json-envelope';

/** Deeper fields are free-form (product details, styles), and would make columns without end. */
const FLATTENED_LEVELS = 3;
/** Objects whose keys are data. Real metadata files have thousands of different ones. */
const FREE_FORM = new Set(['details', 'style', 'salesRank', 'related', 'tech1', 'tech2']);
const LONG_NUMBER = /:\s*\d{16}/;

/** Turns JSON values into rows whose nested fields have dotted names, such as `product.title`. */
export class JsonRecords {
  private readonly fields = new Fields();
  readonly headers = this.fields.headers;
  private namesNoReview?: boolean;

  /** Adds the reviews that `text` holds: itself, or those listed inside it. */
  add(text: string, line: number, rows: Row[]): void {
    const value = this.parse(text);
    if (!isObject(value)) {
      rows.push(faultyRow(line, text, 'the record is not a valid JSON object'));
      return;
    }
    let cells: Row['cells'] = [];
    const listed = listedReviews(value);
    if (listed === null) {
      const isExact = this.flatten(value, '', 1, cells);
      if (!isExact && LONG_NUMBER.test(text)) this.flatten(parseLiteral(text) as JsonObject, '', 1, cells);
      rows.push({ line, cells });
      return;
    }
    const exact = LONG_NUMBER.test(text) ? (parseLiteral(text) as JsonObject) : value;
    for (const review of listedReviews(exact) ?? listed) {
      cells = [];
      this.flatten(review, '', 1, cells);
      rows.push({ line, cells });
    }
  }

  private parse(text: string): unknown {
    // JSON.parse would build a hostile depth before it could be measured.
    const parsers = text.length > 2 ** 18 || /^\s*\{\s*u?'/.test(text) ? [parseLiteral] : [JSON.parse, parseLiteral];
    for (const parser of parsers) {
      try {
        return parser(text);
      } catch (error) {
        if ((error as Error).name !== 'SyntaxError') throw error;
      }
    }
    return undefined;
  }

  /** A lock file or the like, with more fields than the limit, is a stray rather than an error. */
  private isOtherDocument(): boolean {
    this.namesNoReview ??= !this.headers.slice(0, 100).some(namesReviewContent);
    return this.namesNoReview;
  }

  /** False when a number was too long to be held exactly. */
  private flatten(record: JsonObject, prefix: string, level: number, cells: Row['cells']): boolean {
    let isExact = true;
    for (const key in record) {
      if (this.headers.length === LIMITS.columns && this.isOtherDocument()) break;
      const value = record[key];
      if (typeof value === 'object' && value !== null) checkDepth(value, level + 1);
      if (typeof value === 'number' && value > Number.MAX_SAFE_INTEGER) isExact = false;
      if (!isObject(value)) {
        cells[this.fields.positionOf(prefix + key)] = cellOf(value);
        continue;
      }
      if (level === 1 && holdsAttributes(record, key)) cells[this.fields.positionOf(key)] = JSON.stringify(value);
      if (level < FLATTENED_LEVELS && !FREE_FORM.has(key)) {
        isExact = this.flatten(value, `${prefix}${key}.`, level + 1, cells) && isExact;
      }
    }
    return isExact;
  }
}

/** In JSON:API, `attributes` is the review itself, and nothing beside it has the text or the rating. */
function holdsAttributes(record: JsonObject, key: string): boolean {
  return (key === 'style' || key === 'attributes') && Object.keys(record).some(namesReviewContent);
}

/** A value as cell text. A list of numbers is a pair of votes; any other list counts by its first entry. */
export function cellOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) {
    const isPair = value.length === 2 && value.every((entry) => /^\d{1,7}$/.test(cellOf(entry) ?? ''));
    return isPair ? `[${value.join(', ')}]` : cellOf(value[0]);
  }
  return typeof value === 'object' || value === undefined ? undefined : String(value);
}

function checkDepth(value: object, depth: number): void {
  if (depth > LIMITS.jsonDepth) throw nestedTooDeeply();
  for (const inner of Object.values(value)) if (typeof inner === 'object' && inner) checkDepth(inner, depth + 1);
}
