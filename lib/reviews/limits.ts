import { InputError } from '../support/errors';
import { count } from '../support/wording';

const MIB = 2 ** 20;

/** Each lies far above real use, and bounds the memory or time that one file can take. See docs/reference/input.md. */
export const LIMITS = {
  /** Counted after decoding, in UTF-16 units: the same as bytes for plain English text. */
  rowLength: 8 * MIB,
  columns: 2_000,
  /** Of JSON and of XML. */
  depth: 64,
  /** Values in a JSON record or envelope that is parsed whole, and elements and attributes in one review in XML. */
  values: 1_000_000,
  xmlValues: 100_000,
  /** Handles, SKUs and titles remembered for rows that lack their product's id. */
  productKeys: 200_000,
  categories: 10_000,
  /** Characters of an attribute's value, and attributes read from one cell. The rest is cut off. */
  attributeLength: 200,
  attributesInCell: 50,
  /** How many times its own size an archive may expand, once past `freeExpansion` bytes. */
  expansion: 200,
  freeExpansion: 64 * MIB,
  archiveNesting: 3,
  archiveMembers: 200_000,
  /** What must be held whole: a workbook's table of strings, or a zip inside another archive. */
  heldBytes: 256 * MIB,
} as const;

export function rowTooLong(line: number | null): InputError {
  const row = line === null ? 'a cell' : `line ${count(line)}`;
  return new InputError(
    `${row} is longer than the limit of ${LIMITS.rowLength / MIB} MiB for a row. Remove or shorten it.`,
  );
}

export function tooManyColumns(): InputError {
  return new InputError(`it has more than the limit of ${count(LIMITS.columns)} columns. Export fewer columns.`);
}

export function nestedTooDeeply(format = 'JSON'): InputError {
  return new InputError(
    `its ${format} is nested deeper than the limit of ${LIMITS.depth} levels. Export flat records.`,
  );
}

export function tooManyValues(limit: number = LIMITS.values): InputError {
  return new InputError(`a record has more than the limit of ${count(limit)} values. Export flat records, one a line.`);
}

export function tooLargeToHold(what: string, remedy: string): InputError {
  return new InputError(`${what} is larger than the limit of ${LIMITS.heldBytes / MIB} MiB. ${remedy}`);
}

export function expansionAllowed(packedBytes: number): number {
  return Math.max(LIMITS.freeExpansion, LIMITS.expansion * packedBytes);
}

export function expandsTooFar(): InputError {
  return new InputError(
    `it expands to more than the limit of ${LIMITS.expansion} times its size. If you trust it, unpack it first.`,
  );
}
