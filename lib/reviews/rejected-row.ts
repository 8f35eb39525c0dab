import type { Mapping } from './columns/mapping';
import type { Row, Table } from './table';

export interface RejectedRow {
  file: string;
  line: number;
  cause: string;
  /** The row as written, as far as it may be stored: see `rejectedRow`. */
  raw: string | null;
}

const LONGEST_RAW = 10_000;
const EMAIL_OR_IP = /[\w.+-]{1,64}@[\w-]+\.[\w.-]+|\b\d{1,3}(?:\.\d{1,3}){3}\b/g;

/**
 * Names and addresses are never stored, so only the cells of review columns are kept. A row that could not be split has
 * no known cells: it is kept only where the file has no other columns.
 */
export function rejectedRow(table: Table, row: Row, cause: string, mapping: Mapping): RejectedRow {
  // An object of attributes may have a name among them.
  const used = [...table.headers.keys()].filter((at) => !mapping.isFree(at) && at !== mapping.positions.attributes);
  let raw: string | undefined;
  if (!row.fault) raw = JSON.stringify(Object.fromEntries(used.map((at) => [table.headers[at], row.cells[at]])));
  else if (used.length === table.headers.length && !row.cells[0]?.includes('{')) raw = row.cells[0];
  return {
    file: row.file ?? table.name,
    line: row.line,
    cause,
    raw: raw?.slice(0, LONGEST_RAW).replace(EMAIL_OR_IP, '[removed]') ?? null,
  };
}
