import type { Client } from 'pg';
import { InputError, WorkspaceError } from '../../../support/errors';
import type { ObjectStore } from '../../../workspace/ports';
import { RunTables } from '../../../workspace/run-tables';
import { partsOf } from '../../../workspace/tables/stored-tables';
import { WAREHOUSE_TABLE_NAMES, WAREHOUSE_TABLES, type WarehouseTable } from '../../../workspace/warehouse-tables';
import { copyRows } from './copy-rows';

/** The comment on each table that an export made. No other table is ever emptied. */
const OWNER_MARK = 'Loaded by reviewops. Each export replaces all rows.';

export interface Loaded {
  schema: string;
  rows: Partial<Record<WarehouseTable, number>>;
}

/** Makes the four tables hold exactly the rows of a run, in one transaction. */
export async function replaceTables(
  client: Client,
  store: ObjectStore,
  runId: string,
  wantedSchema?: string,
): Promise<Loaded> {
  const tables = await RunTables.open(store, runId);
  const parts = await Promise.all(WAREHOUSE_TABLE_NAMES.map((table) => partsOf(store, tables.of(table)))).catch(
    (error) => {
      // A missing table is promised to end the command with 2.
      throw error instanceof WorkspaceError ? new InputError(error.message) : error;
    },
  );
  // At this level, an export that has waited for the lock sees the rows of the one before it, and deletes them.
  await client.query('BEGIN ISOLATION LEVEL READ COMMITTED');
  const schema = await enterSchema(client, wantedSchema);
  await client.query(`SELECT pg_advisory_xact_lock(hashtext('reviewops export'), hashtext($1))`, [schema]);

  const rows: Loaded['rows'] = {};
  for (const table of WAREHOUSE_TABLE_NAMES) await claimTable(client, schema, table);
  for (const [i, table] of WAREHOUSE_TABLE_NAMES.entries()) {
    // TRUNCATE is quicker, but it blocks readers, and shows an empty table to those with an older snapshot.
    await client.query(`DELETE FROM ${table}`);
    rows[table] = 0;
    for (const part of parts[i]) rows[table] += await copyRows(client, table, store, part);
    await client.query(`ANALYZE ${table}`);
  }
  await client.query('COMMIT');
  return { schema, rows };
}

/** Through the search path, so that the schema's name is a bound value and never SQL. */
async function enterSchema(client: Client, wanted?: string): Promise<string> {
  if (wanted !== undefined) await client.query(`SELECT set_config('search_path', quote_ident($1), true)`, [wanted]);
  const { rows } = await client.query<{ schema: string | null }>('SELECT current_schema() AS schema');
  if (rows[0].schema !== null) return rows[0].schema;
  throw new InputError(
    `The schema ${wanted ?? 'on the search path'} does not exist, or this user may not use it. Create it, or name another with --schema.`,
  );
}

async function claimTable(client: Client, schema: string, table: WarehouseTable): Promise<void> {
  const { rows } = await client.query<{ mark: string | null }>(
    `SELECT obj_description(c.oid, 'pg_class') AS mark
     FROM pg_class AS c JOIN pg_namespace AS n ON n.oid = c.relnamespace
     WHERE n.nspname = $1 AND c.relname = $2`,
    [schema, table],
  );
  if (rows.length === 0) {
    const columns = Object.entries(WAREHOUSE_TABLES[table]);
    const definitions = columns.map(([name, type]) => `${name} ${type}`).join(', ');
    await client.query(`CREATE TABLE ${table} (${definitions}, PRIMARY KEY (${columns[0][0]}))`);
    await client.query(`COMMENT ON TABLE ${table} IS '${OWNER_MARK}'`);
  } else if (rows[0].mark !== OWNER_MARK) {
    throw new InputError(
      `${schema}.${table} exists and was not made by reviewops, so nothing was changed. Rename or drop it, or name another schema with --schema.`,
    );
  }
}
