import { CreateTableCommand, GlueClient, type TableInput, UpdateTableCommand } from '@aws-sdk/client-glue';
import { loadRun } from '../../../pipeline/run';
import { REVIEW_COLUMNS } from '../../../reviews/columns/schema';
import { collectionKeys, liveReviewsSql } from '../../../workspace/collection';
import { foldersIn } from '../../../workspace/prune';
import { runKeys } from '../../../workspace/run';
import type { LayeredTable } from '../../../workspace/run-tables';
import { LAYERED_TABLES, RunTables } from '../../../workspace/run-tables';
import { fileList, PARQUET_FILES, withDatabase } from '../../../workspace/tables/database';
import { sqlNamed } from '../../../workspace/tables/sql-files';
import { named, orNull } from '../sdk/errors';
import { ATHENA_FINDINGS } from '../storage/keys';
import type { S3Store } from '../storage/s3-store';
import { type CatalogTable, FORMATS, hiveColumns, REVIEWS_COLUMNS } from './athena-tables';

/** Points Athena at a run: its findings, its reviews and its tables. What is stored in layers is a view over them. */
export async function updateCatalog(store: S3Store, DatabaseName: string, runId: string): Promise<void> {
  const keys = runKeys(runId);
  // Athena reads whole folders, and the findings share theirs with the report.
  await store.withFiles([keys.findings], ([path]) => store.upload(`${ATHENA_FINDINGS}findings.jsonl`, path));

  const glue = new GlueClient({});
  const put = async (TableInput: TableInput): Promise<void> => {
    const updating = glue.send(new UpdateTableCommand({ DatabaseName, TableInput, SkipArchive: true }));
    if (!(await orNull(updating, named('EntityNotFoundException'))))
      await glue.send(new CreateTableCommand({ DatabaseName, TableInput }));
  };
  const putTable = async (name: string, prefix: string, known?: Columns): Promise<Columns> => {
    const columns = known ?? (await columnsUnder(store, prefix));
    await put(tableInput({ name, location: store.locate(prefix), format: 'parquet', columns }));
    return columns;
  };

  const tables = await RunTables.open(store, runId);
  const own = foldersIn(
    (await store.list(keys.table())).map(({ key }) => key),
    keys.table(),
  );
  for (const name of own.filter((it) => !(it in LAYERED_TABLES))) await putTable(name, keys.table(name));
  for (const [name, key] of Object.entries(LAYERED_TABLES) as [LayeredTable, string][]) {
    const [base, overlay] = [`${name}_base`, `${name}_overlay`];
    const columns = await putTable(base, tables.basePrefix(name));
    await putTable(overlay, keys.overlay(name), { ...columns, is_present: 'boolean' });
    await put(viewInput(DatabaseName, name, columns, sqlNamed('overlaid', { base, overlay, key })));
  }

  const { collection } = await loadRun(store, runId);
  const { allRows, rows } = collectionKeys(collection);
  const stored = await putTable('reviews_stored', allRows, await columnsUnder(store, rows(runId)));
  await putTable('reviews_verdicts', keys.merged('verdicts'));
  // The folder may also hold the batch of a run that is under way, or that failed.
  const batches = `(SELECT * FROM reviews_stored WHERE batch IN ('${collection.batches.join("', '")}'))`;
  // Later columns come last, so that `SELECT *` keeps its places.
  const shown = [...new Set([...Object.keys(REVIEWS_COLUMNS), 'review_body_processed', ...REVIEW_COLUMNS])];
  const columns = Object.fromEntries(shown.map((name) => [name, stored[name]]));
  await put(viewInput(DatabaseName, 'reviews', columns, liveReviewsSql(batches, 'reviews_verdicts', shown)));
}

/** Name to Hive type. */
type Columns = Record<string, string>;

async function columnsUnder(store: S3Store, prefix: string): Promise<Columns> {
  const [smallest] = (await store.list(prefix))
    .filter(({ key }) => key.endsWith('.parquet'))
    .sort((a, b) => a.size - b.size);
  return hiveColumns(await columnsOf(store, smallest.key));
}

const TRINO_TYPES: Record<string, string> = { string: 'varchar', int: 'integer' };

/** A view in the form that Athena's own CREATE VIEW stores. */
function viewInput(schema: string, Name: string, columns: Columns, query: string): TableInput {
  const view = {
    originalSql: `SELECT ${Object.keys(columns)
      .map((name) => `"${name}"`)
      .join(', ')} FROM (\n${query}) AS layers`,
    catalog: 'awsdatacatalog',
    schema,
    columns: Object.entries(columns).map(([name, type]) => ({ name, type: TRINO_TYPES[type] ?? type })),
  };
  return {
    Name,
    TableType: 'VIRTUAL_VIEW',
    Parameters: { presto_view: 'true', comment: 'Presto View' },
    ViewOriginalText: `/* Presto View: ${Buffer.from(JSON.stringify(view)).toString('base64')} */`,
    ViewExpandedText: '/* Presto View */',
    StorageDescriptor: {
      Columns: Object.entries(columns).map(([name, Type]) => ({ Name: name, Type })),
      SerdeInfo: {},
    },
  };
}

function columnsOf(store: S3Store, key: string): Promise<Record<string, string>> {
  return store.withFiles([key], (paths) =>
    withDatabase(async (connection) => {
      const result = await connection.run(`FROM ${PARQUET_FILES} LIMIT 0`, { files: fileList(paths) });
      return Object.fromEntries(result.columnNames().map((name, index) => [name, String(result.columnType(index))]));
    }),
  );
}

function tableInput({ name, location, format, columns }: CatalogTable): TableInput {
  return {
    Name: name,
    TableType: 'EXTERNAL_TABLE',
    Parameters: { classification: format },
    StorageDescriptor: {
      Location: location,
      Columns: Object.entries(columns).map(([Name, Type]) => ({ Name, Type })),
      InputFormat: FORMATS[format].input,
      OutputFormat: FORMATS[format].output,
      SerdeInfo: { SerializationLibrary: FORMATS[format].serde },
    },
  };
}
