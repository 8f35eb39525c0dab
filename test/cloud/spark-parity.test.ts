import { cpSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DuckDbEngine } from '../../lib/hosts/local/storage/duckdb-engine';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { aggregateJobOf } from '../../lib/pipeline/aggregate/stage';
import { prepareJob } from '../../lib/pipeline/prepare';
import { writeDocument } from '../../lib/workspace/documents';
import { withSql } from '../../lib/workspace/tables/sql-files';
import { parquetKeys, readTable } from '../../lib/workspace/tables/stored-tables';
import { inBuckets, shopReviews, writeAnalysis } from '../graph/shop';
import { parseCsv } from '../support/neptune-files';
import { temporaryFolder } from '../support/temporary';
import { stagedRun } from '../vine/staged-run';
import { runSpark } from './spark';
import { awkwardInput } from './spark-input';

const QUERIES = readdirSync(join(__dirname, '../../glue-jobs/sql')).map((file) => file.replace(/\.sql$/, ''));
const SETTINGS = { marketplace: 'Us', vineMinVotes: 3, vineMinHelpfulShare: 1 / 3 };

const duckdb = new FolderStore(temporaryFolder());
const spark = new FolderStore(join(temporaryFolder(), 'key=value [é] {a,b}'));
const prefixes = new Map();

beforeAll(async () => {
  const run = { ...(await stagedRun(duckdb, awkwardInput(shopReviews()), SETTINGS)), shards: 3 };
  const aggregateJob = async () => {
    await writeAnalysis(duckdb, run);
    return aggregateJobOf(duckdb, inBuckets(run), { loadFiles: true });
  };
  for (const jobOf of [() => prepareJob(duckdb, run), aggregateJob]) {
    const { inputs, steps } = await jobOf();
    // Steps that only feed others are written too, so that each is compared by itself.
    const job = { inputs, steps: steps.map((step) => ({ output: { prefix: `steps/${step.name}/` }, ...step })) };
    const isOutput = (path) => [...prefixes.values()].some((prefix) => `${path}/` === duckdb.locate(prefix));
    cpSync(duckdb.root, spark.root, { recursive: true, filter: (path) => !isOutput(path) });
    for (const { name, output } of job.steps) prefixes.set(name, output.prefix);

    await writeDocument(spark, 'job.json', withSql(job));
    await new DuckDbEngine(duckdb).run(job);
    await runSpark(['--workspace', spark.root, '--job', 'job.json']);
  }
}, 600_000);

/** The column types and sorted rows of each partition, as text, so that 64-bit numbers keep every digit. */
async function contentOf(store, prefix) {
  const folders = new Set((await parquetKeys(store, [prefix])).map((key) => `${dirname(key)}/`));
  const content = {};
  for (const folder of folders) {
    const read = (sql) => readTable(store, [folder], { sql });
    content[folder] = {
      columns: await read('SELECT column_name, column_type FROM (DESCRIBE FROM stored)'),
      rows: await read('SELECT to_json(stored)::VARCHAR AS cells FROM stored ORDER BY ALL'),
    };
  }
  for (const { key } of await store.list(prefix)) {
    if (key.endsWith('.csv')) content[prefix] = csvContentOf(String(await store.read(key)));
  }
  return content;
}

/** The engines write the same number in different ways, as 0.0005 or 5.0E-4. */
function csvContentOf(text) {
  const [columns, ...rows] = parseCsv(text);
  const cellOf = (cell, i) => (cell !== null && columns[i].endsWith(':Double') ? Number(cell) : cell);
  return { columns, rows: rows.map((row) => JSON.stringify(row.map(cellOf))).sort() };
}

test('every SQL file is a step of a job', () => {
  expect([...prefixes.keys()].sort()).toEqual(QUERIES.toSorted());
});

test.each(QUERIES)('%s gives the same partitions, types and rows on Spark as on DuckDB', async (name) => {
  const expected = await contentOf(duckdb, prefixes.get(name));

  expect(Object.values(expected).flatMap(({ rows }) => rows)).not.toEqual([]);
  expect(await contentOf(spark, prefixes.get(name))).toEqual(expected);
});

test('the input has rows of every fate', async () => {
  const fates = await readTable(spark, [prefixes.get('row_counts')], { sql: 'SELECT fate FROM stored ORDER BY ALL' });

  expect(fates.map(({ fate }) => fate)).toEqual(['duplicate', 'filtered', 'kept']);
});

test('Spark writes one file for each small partition', async () => {
  const keys = await parquetKeys(spark, [prefixes.get('reviews_by_shard')]);

  expect(keys.map((key) => key.split('/').at(-2))).toEqual(['shard=0', 'shard=1', 'shard=2']);
});
