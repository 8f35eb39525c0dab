import { withPostgres } from '../../hosts/local/postgres/connection';
import { replaceTables } from '../../hosts/local/postgres/replace-tables';
import { openStore } from '../../hosts/open-store';
import { table } from '../../support/text-table';
import { count } from '../../support/wording';
import { currentRunId } from '../current-run';
import { type GlobalFlags, printResult } from '../output';

export async function exportPostgres(flags: GlobalFlags & { url: string; schema?: string }): Promise<void> {
  const store = await openStore(flags.workspace);
  const run_id = await currentRunId(store, flags.workspace);
  const loaded = await withPostgres(flags.url, (client) => replaceTables(client, store, run_id, flags.schema));
  await printResult(flags, { run_id, ...loaded }, ({ schema, rows }) => [
    `Loaded run ${run_id} into the schema ${schema}.`,
    ...table([['Table', 'Rows'], ...Object.entries(rows).map(([name, total]) => [name, count(total)])]),
  ]);
}
