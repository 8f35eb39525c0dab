import { CreateTableCommand, GlueClient, type TableInput, UpdateTableCommand } from '@aws-sdk/client-glue';
import { groupBy } from '../../../support/collections';
import type { StoredObject } from '../../../workspace/ports';
import { runKeys } from '../../../workspace/run';
import { fileList, PARQUET_FILES, withDatabase } from '../../../workspace/tables/database';
import { named, orNull } from '../sdk/errors';
import { ATHENA_FINDINGS } from '../storage/keys';
import type { S3Store } from '../storage/s3-store';
import { type CatalogTable, FORMATS, hiveColumns } from './athena-tables';

/** Points Athena at a run: its findings, its reviews and whatever tables it has. */
export async function updateCatalog(store: S3Store, DatabaseName: string, runId: string): Promise<void> {
  const keys = runKeys(runId);
  // Athena reads whole folders, and the findings share theirs with the report.
  await store.withFiles([keys.findings], ([path]) => store.upload(`${ATHENA_FINDINGS}findings.jsonl`, path));

  const tablesRoot = keys.table('').slice(0, -1);
  const nameOf = ({ key }: StoredObject): string => key.slice(tablesRoot.length).split('/')[0];
  const tables = [...groupBy(await store.list(tablesRoot), nameOf)].map(([name, objects]) => ({
    name,
    objects,
    prefix: keys.table(name),
  }));
  tables.push({ name: 'reviews', objects: await store.list(keys.reviews), prefix: keys.reviews });

  const glue = new GlueClient({});
  for (const { name, objects, prefix } of tables) {
    const [smallest] = objects.filter(({ key }) => key.endsWith('.parquet')).sort((a, b) => a.size - b.size);
    if (smallest === undefined) continue;
    const columns = hiveColumns(await columnsOf(store, smallest.key));
    const TableInput = tableInput({ name, location: store.locate(prefix), format: 'parquet', columns });
    const updating = glue.send(new UpdateTableCommand({ DatabaseName, TableInput, SkipArchive: true }));
    const updated = await orNull(updating, named('EntityNotFoundException'));
    if (!updated) await glue.send(new CreateTableCommand({ DatabaseName, TableInput }));
  }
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
