import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { prepareJob } from '../../lib/pipeline/prepare';
import { writeDocument } from '../../lib/workspace/documents';
import { recordForgotten } from '../../lib/workspace/forgotten';
import { runKeys } from '../../lib/workspace/run';
import { readPlan } from '../../lib/workspace/run-record';
import { parquetKeys, readTable } from '../../lib/workspace/tables/stored-tables';
import { shopReviews } from '../graph/shop';
import { parseCsv } from '../support/neptune-files';
import { mergedRun, onDuckDb, tabledRun } from '../support/stages';
import { temporaryFolder } from '../support/temporary';
import { runSpark } from './spark';
import { awkwardInput, laterInput } from './spark-input';

const settings = { marketplace: 'Us', vineMinVotes: 3, vineMinHelpfulShare: 1 / 3 };

const duckdb = new FolderStore(temporaryFolder());
/** Each job's outputs on DuckDB and on Spark, by step. */
const jobs = [];

/** Runs a job on DuckDB and, from the same inputs, on Spark. */
async function onBoth(job) {
  const spark = new FolderStore(join(temporaryFolder(), 'key=value [é] {a,b}'));
  cpSync(duckdb.root, spark.root, { recursive: true });
  await writeDocument(spark, 'job.json', job);
  await Promise.all([onDuckDb(duckdb)(job), runSpark(['--workspace', spark.root, '--job', 'job.json'])]);
  const outputs = job.steps.filter((step) => step.output);
  const contentIn = async (store) =>
    Object.fromEntries(
      await Promise.all(outputs.map(async ({ name, output }) => [name, await contentOf(store, output.prefix)])),
    );
  jobs.push({ job, spark, expected: await contentIn(duckdb), actual: await contentIn(spark) });
}

beforeAll(async () => {
  const common = { settings, engine: onBoth };
  const base = await tabledRun(duckdb, awkwardInput(shopReviews()), { ...common, run_id: 'base', reviews: 200_000 });
  const first = await tabledRun(duckdb, laterInput(100), { settings, run_id: 'first', previous: base });
  const second = await tabledRun(duckdb, laterInput(105), { ...common, run_id: 'second', previous: first });
  await recordForgotten(duckdb, ['R1'], ['Ç2']);
  const drops = ({ name }) => name.endsWith('b.jsonl');
  const rewrite = await mergedRun(duckdb, laterInput(200), { ...common, run_id: 'rewrite', previous: second, drops });
  for (const id of ['second', 'rewrite']) {
    const plan = await readPlan(duckdb, id);
    await writeDocument(duckdb, runKeys(id).plan, {
      ...plan,
      training: { ...plan.training, encoder: { digest: 'same' } },
    });
  }
  await onBoth(await prepareJob(duckdb, rewrite));
}, 900_000);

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

const JOBS = [
  'merge',
  'prepare',
  'aggregate',
  'merge of an add',
  'prepare of an add',
  'aggregate of an add',
  'merge that rewrites',
  'prepare that keeps vectors',
];

test('every SQL file is in some job', () => {
  const folder = join(__dirname, '../../glue-jobs/sql');
  const ran = jobs.flatMap(({ job }) => job.steps.map(({ sql }) => sql)).join('\n');
  const longestPiece = (file) =>
    readFileSync(join(folder, file), 'utf8')
      .split(/(?:\w+\.)?\{\{.*?\}\}/)
      .sort((a, b) => b.length - a.length)[0];

  expect(readdirSync(folder).filter((file) => !ran.includes(longestPiece(file)))).toEqual([]);
});

test.each(JOBS)('%s gives the same partitions, types and rows on Spark as on DuckDB', (name) => {
  const { expected, actual } = jobs[JOBS.indexOf(name)];
  // The run has no models, and too few dates for a trend.
  const mayBeEmpty = /_blank$|^contradictions$|^candidates/;
  const isEmpty = (step) => Object.values(expected[step]).every(({ rows }) => rows.length === 0);

  expect(Object.keys(expected).filter((step) => isEmpty(step) && !mayBeEmpty.test(step))).toEqual([]);
  for (const step of Object.keys(expected)) expect({ [step]: actual[step] }).toEqual({ [step]: expected[step] });
});

test('Spark writes one file for each small partition', async () => {
  const keys = await parquetKeys(jobs[1].spark, [runKeys('base').months]);

  expect(keys).toHaveLength(new Set(keys.map(dirname)).size);
});
