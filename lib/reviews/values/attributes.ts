import { compareText } from '../../support/numbers';
import { shortened } from '../../support/wording';
import { LIMITS } from '../limits';
import { cleanText } from './clean-text';
import { personalValue, VERSION } from './personal';
import { parseLiteral } from './python-literal';
import { present } from './scalars';

/** A cell as the value of the named attribute; null when it is blank, or an address. */
export function attributeValue(name: string, cell: string | undefined): string | null {
  const text = present(cleanText(cell?.slice(0, 10 * LIMITS.attributeLength)) ?? undefined);
  if (text === null || personalValue(name, text)) return null;
  // pandas writes size 10 as `10.0` once a column has a gap.
  if (/^\d+\.0$/.test(text) && !VERSION.test(name)) return shortened(text.slice(0, -2), LIMITS.attributeLength);
  return shortened(text.replace(/\s+/g, ' '), LIMITS.attributeLength);
}

/** The texts and numbers of an object written as JSON or by Python; undefined for any other cell. */
export function entriesIn(cell: string): [name: string, value: string][] | undefined {
  if (!/^\s*\{/.test(cell)) return undefined;
  try {
    // JSON.parse would build a hostile depth before it could be measured.
    const object = /^\s*\{\s*"/.test(cell) && cell.length < 2 ** 16 ? JSON.parse(cell) : parseLiteral(cell);
    return Object.entries(object).flatMap(([name, value]) => (typeof value === 'object' ? [] : [[name, `${value}`]]));
  } catch {
    return undefined;
  }
}

/** As stored: equal attributes give equal text. It is joined here, since an object would put a key such as "2" first. */
export function attributesText(attributes: Map<string, string>): string | null {
  if (attributes.size === 0) return null;
  const sorted = [...attributes].sort(([a], [b]) => compareText(a, b));
  return `{${sorted.map(([name, value]) => `${JSON.stringify(name)}:${JSON.stringify(value)}`).join(',')}}`;
}

/** The attributes of a review, from its column. */
export function attributesIn(text: string | null): Record<string, string> | null {
  return text === null ? null : JSON.parse(text);
}
