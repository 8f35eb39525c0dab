import { LIMITS, nestedTooDeeply } from '../limits';

const CONSTANTS = new Map<string, boolean | null>([
  ...['True', 'true'].map((word) => [word, true] as const),
  ...['False', 'false'].map((word) => [word, false] as const),
  ...['None', 'null', 'nan', 'NaN'].map((word) => [word, null] as const),
]);
const SIMPLE_ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|U(000[\da-f]{5})|(.))/gis;
const CLOSERS: Record<string, string> = { '{': '}', '[': ']', '(': ')' };

/**
 * Parses, and never evaluates, a Python literal or JSON. Numbers stay text, so long ids keep every digit.
 * Throws a SyntaxError for anything else.
 */
export function parseLiteral(text: string): unknown {
  const word = /-?\d[\d.eE+-]*L?|[A-Za-z]+/y;
  let at = 0;

  function next(): string {
    while (text.charCodeAt(at) <= 0x20) at++;
    return text[at];
  }

  function take(expected: string): void {
    if (next() !== expected) throw new SyntaxError(`expected ${expected} at position ${at}`);
    at++;
  }

  function string(): string {
    const quote = text[at];
    const start = ++at;
    for (; at < text.length && text[at] !== quote; at++) if (text[at] === '\\') at++;
    const content = text.slice(start, at);
    take(quote);
    return content.replace(ESCAPE, (_, byte, unit, point, other) =>
      other ? (SIMPLE_ESCAPES[other] ?? other) : String.fromCodePoint(Number.parseInt(byte ?? unit ?? point, 16)),
    );
  }

  function collection(depth: number): unknown {
    if (depth > LIMITS.jsonDepth) throw nestedTooDeeply();
    const closer = CLOSERS[text[at++]];
    const items: unknown[] = [];
    while (next() !== closer) {
      const item = value(depth + 1);
      if (closer === '}') take(':');
      items.push(closer === '}' ? [String(item), value(depth + 1)] : item);
      if (next() !== closer) take(',');
    }
    at++;
    return closer === '}' ? Object.fromEntries(items as [string, unknown][]) : items;
  }

  function value(depth: number): unknown {
    if (next() in CLOSERS) return collection(depth);
    if (text[at] === 'u' || text[at] === 'b') at++;
    if (text[at] === '"' || text[at] === "'") return string();
    word.lastIndex = at;
    const token = word.exec(text)?.[0] ?? '';
    at += token.length;
    if (/^-?\d/.test(token)) return token.replace('L', '');
    if (!CONSTANTS.has(token)) throw new SyntaxError(`expected a value at position ${at}`);
    return CONSTANTS.get(token);
  }

  const parsed = value(1);
  if (next() !== undefined) throw new SyntaxError(`unexpected text at position ${at}`);
  return parsed;
}
