import { GetTablesCommand, GlueClient } from '@aws-sdk/client-glue';
import { DuckDBInstance } from '@duckdb/node-api';
import { FolderStore } from '../../../lib/hosts/local/storage/folder-store';
import { parquetKeys } from '../../../lib/workspace/tables/stored-tables';
import { temporaryFolder } from '../../support/temporary';
import { openUri } from './s3';

/** Answers a query from the catalog's Parquet tables and views, as Athena would. DuckDB stands in for Trino. */
export async function askAthena(aws, sql) {
  const { TableList } = await aws.client(GlueClient).send(new GetTablesCommand({ DatabaseName: 'reviewops' }));
  const database = await (await DuckDBInstance.create()).connect();
  const copy = new FolderStore(temporaryFolder());
  for (const { Name, Parameters, StorageDescriptor } of TableList) {
    if (Parameters?.classification !== 'parquet') continue;
    const columns = StorageDescriptor.Columns.map(
      ({ Name, Type }) => `"${Name}" ${Type.replace(/array<(.*)>/, '$1[]')}`,
    );
    const names = StorageDescriptor.Columns.map(({ Name }) => `"${Name}"`);
    await database.run(`CREATE TABLE ${Name} (${columns})`);
    for (const key of await parquetKeys(aws.store, [openUri(aws.moto.endpoint, StorageDescriptor.Location).key])) {
      await copy.write(key, await aws.store.read(key));
      await database.run(`INSERT INTO ${Name} SELECT ${names} FROM read_parquet($path)`, { path: copy.locate(key) });
    }
  }
  for (const { Name, ViewOriginalText } of TableList.filter(({ TableType }) => TableType === 'VIRTUAL_VIEW')) {
    const { originalSql } = JSON.parse(Buffer.from(ViewOriginalText.split(' ')[3], 'base64').toString());
    await database.run(`CREATE VIEW ${Name} AS ${originalSql}`);
  }
  return (await database.runAndReadAll(sql)).getRowObjectsJson();
}
