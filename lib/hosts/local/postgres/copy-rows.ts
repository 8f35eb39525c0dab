import type { Client } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { ObjectStore } from '../../../workspace/ports';
import type { StoredTable } from '../../../workspace/tables/stored-tables';
import { scanTable } from '../../../workspace/tables/stored-tables';
import { WAREHOUSE_TABLES, type WarehouseTable } from '../../../workspace/warehouse-tables';

type Cell = string | number | boolean | null;

/** PostgreSQL's text cannot hold a NUL, so it becomes the replacement character. */
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r', '\0': '\ufffd' };

/** Streams a part of its rows into a table, no faster than the server takes it. Gives the number of rows. */
export async function copyRows(
  client: Client,
  table: WarehouseTable,
  store: ObjectStore,
  part: StoredTable,
): Promise<number> {
  const columns = Object.keys(WAREHOUSE_TABLES[table]);
  const copy = client.query(copyFrom(`COPY ${table} (${columns.join(', ')}) FROM STDIN`));
  // The server can refuse at any time, and the stream must not be touched after that. So one write is sent at a time.
  let refusal: Error | undefined;
  let abandon: (error: Error) => void = () => {};
  copy.on('error', (error) => {
    refusal ??= error;
    abandon(refusal);
  });
  const send = (start: (done: () => void) => void): Promise<void> =>
    new Promise((resolve, reject) => {
      abandon = reject;
      if (refusal) reject(refusal);
      else start(() => resolve());
    });

  await scanTable<Record<string, Cell>>(store, part, { sql: `SELECT ${columns.join(', ')} FROM stored` }, (rows) => {
    const lines = rows.map((row) => `${columns.map((column) => copyText(row[column])).join('\t')}\n`);
    return send((done) => copy.write(lines.join(''), done));
  });
  await send((done) => copy.end().once('finish', done));
  return copy.rowCount;
}

function copyText(cell: Cell): string {
  return cell === null ? '\\N' : String(cell).replace(/[\\\t\n\r\0]/g, (character) => ESCAPES[character]);
}
