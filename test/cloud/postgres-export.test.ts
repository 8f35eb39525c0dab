import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { CreateBucketCommand, S3Client } from '@aws-sdk/client-s3';
import { Client } from 'pg';
import { S3Store } from '../../lib/hosts/aws/storage/s3-store';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { runKeys } from '../../lib/workspace/run';
import { writeTable } from '../../lib/workspace/tables/stored-tables';
import { WAREHOUSE_TABLE_NAMES } from '../../lib/workspace/warehouse-tables';
import { CLI } from '../support/cli';
import { inputFolder, tabledRun } from '../support/stages';
import { temporaryFolder } from '../support/temporary';
import { PASSWORD, startPostgres } from './postgres';
import { awsEnvironment, clientConfig, startMoto } from './rehearsal/moto';

const TITLE = 'Tab\there \\N back\\slash\n\\.\nCafé 👩‍🍳 "x"; DROP TABLE \'y\'';
const LARGE = 20_000;

const review = (review_id, changes = {}) => ({
  review_id,
  customer_id: 'C1',
  product_id: 'P1',
  product_parent: 'F1',
  product_title: TITLE,
  star_rating: 5,
  helpful_votes: 1,
  total_votes: 2,
  vine: true,
  verified_purchase: false,
  review_body: 'Fine',
  review_date: '2015-03-09',
  ...changes,
});

async function workspaceOf(reviews) {
  const store = new FolderStore(temporaryFolder());
  await tabledRun(store, inputFolder({ 'reviews.jsonl': reviews }));
  return store;
}

let postgres: Awaited<ReturnType<typeof startPostgres>>;
let [small, large]: FolderStore[] = [];
let clients: Client[] = [];
let database: Client;
let url: string;
let databases = 0;

async function connect(address = url) {
  const client = new Client(address);
  clients.push(client);
  await client.connect();
  return client;
}

function exportFrom(store, args = ['--url', url], env = {}) {
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) => {
    const command = [CLI, 'export', 'postgres', '-w', store.root, ...args];
    execFile(process.execPath, command, { env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

const rowsOf = async (text, client = database) => (await client.query({ text, rowMode: 'array' })).rows;
const sizes = async (client = database) =>
  (await rowsOf(`SELECT ${WAREHOUSE_TABLE_NAMES.map((name) => `(SELECT count(*)::int FROM ${name})`)}`, client))[0];
const SMALL_SIZES = [2, 2, 4, 4];
const LARGE_SIZES = [LARGE, 1, LARGE, LARGE];

/** Holds exports up at their last table, until that many wait and `release` is called. */
async function holdExports() {
  const holder = await connect();
  await holder.query('BEGIN; LOCK vine_table IN SHARE MODE');
  return {
    async untilWaiting(exports) {
      const waiting = 'SELECT pid FROM pg_locks WHERE NOT granted';
      for (let tries = 0; tries < 600; tries++, await sleep(100)) {
        const rows = await rowsOf(waiting);
        if (rows.length === exports) return rows.flat();
      }
      throw new Error('The exports never came to wait.');
    },
    release: () => holder.query('ROLLBACK'),
  };
}

beforeAll(async () => {
  postgres = await startPostgres();
  small = await workspaceOf([
    review('R1'),
    review('R1'),
    review('R2'),
    review('R3', { product_title: 'A rarer title', customer_id: 'C2' }),
    { review_id: 'R4', product_id: 'P2', review_body: 'Bare' },
  ]);
  large = await workspaceOf(Array.from({ length: LARGE }, (_, i) => review(`L${i}`, { customer_id: `C${i}` })));
});

beforeEach(async () => {
  await (await connect(postgres.urlOf('postgres'))).query(`CREATE DATABASE test${++databases}`);
  url = postgres.urlOf(`test${databases}`);
  database = await connect();
});

afterEach(async () => {
  await Promise.all(clients.map((client) => client.end()));
  clients = [];
});

afterAll(() => postgres.stop());

test('loads the four tables, with text as it was written', async () => {
  const { stdout } = await exportFrom(small, ['--json'], { REVIEWOPS_POSTGRES_URL: url });

  expect(JSON.parse(stdout).rows).toEqual({ customers_table: 2, products_table: 2, review_id_table: 4, vine_table: 4 });
  const json = async (table) =>
    (await rowsOf(`SELECT to_json(t) FROM ${table} AS t ORDER BY t`)).flat().map(Object.values);
  expect(await json('customers_table')).toEqual([
    ['C1', 2],
    ['C2', 1],
  ]);
  expect(await json('products_table')).toEqual([
    ['P1', TITLE],
    ['P2', null],
  ]);
  expect((await json('review_id_table')).slice(2)).toEqual([
    ['R3', 'C2', 'P1', 'F1', '2015-03-09'],
    ['R4', null, 'P2', null, null],
  ]);
  expect((await json('vine_table')).slice(2)).toEqual([
    ['R3', 5, 1, 2, true, false],
    ['R4', null, null, null, null, null],
  ]);
});

test('a repeat changes nothing, and another run replaces the rows under a view', async () => {
  await exportFrom(large);
  await database.query('CREATE VIEW paid AS SELECT review_id FROM vine_table WHERE vine');

  expect((await exportFrom(large)).status).toBe(0);
  expect(await sizes()).toEqual(LARGE_SIZES);
  await exportFrom(small);
  expect(await sizes()).toEqual(SMALL_SIZES);
  expect(await rowsOf('SELECT * FROM paid ORDER BY 1')).toEqual([['R1'], ['R2'], ['R3']]);
});

test('readers see the old rows while two exports are under way, and both succeed', async () => {
  await exportFrom(small);
  const snapshot = await connect();
  await snapshot.query('BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1');
  const hold = await holdExports();

  const exports = Promise.all([exportFrom(large), exportFrom(large)]);
  await hold.untilWaiting(2);
  expect(await sizes()).toEqual(SMALL_SIZES);
  await hold.release();

  expect((await exports).map(({ status }) => status)).toEqual([0, 0]);
  expect(await sizes()).toEqual(LARGE_SIZES);
  expect(await sizes(snapshot)).toEqual(SMALL_SIZES);
});

test('two first exports at once both succeed', async () => {
  const exports = await Promise.all([exportFrom(large), exportFrom(large)]);

  expect(exports.map(({ status }) => status)).toEqual([0, 0]);
  expect(await sizes()).toEqual(LARGE_SIZES);
});

test.each(['L0', `L${LARGE - 1}`])('a refusal of the row %s leaves the old rows', async (id) => {
  await exportFrom(small);
  await database.query(`ALTER TABLE vine_table ADD CONSTRAINT house_rule CHECK (review_id <> '${id}')`);

  expect(await exportFrom(large)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^reviewops: .*house_rule/),
  });
  expect(await sizes()).toEqual(SMALL_SIZES);
});

test('a lost connection leaves the old rows', async () => {
  await exportFrom(small);
  const hold = await holdExports();

  const exporting = exportFrom(large);
  await database.query('SELECT pg_terminate_backend($1)', await hold.untilWaiting(1));

  expect(await exporting).toMatchObject({ status: 1, stderr: expect.stringContaining('safe to run again') });
  expect(await sizes()).toEqual(SMALL_SIZES);
});

test.each([
  ['damaged', 1, (store, prefix) => store.write(`${prefix}data_1.parquet`, 'not Parquet')],
  ['missing', 2, (store, prefix) => store.remove(prefix)],
])('a %s table in the workspace leaves the old rows', async (_, status, spoil) => {
  await exportFrom(small);
  const store = await workspaceOf([review('R9')]);
  await spoil(store, runKeys('run').table('vine_table'));

  expect(await exportFrom(store)).toMatchObject({ status, stderr: expect.stringContaining('vine_table') });
  expect(await sizes()).toEqual(SMALL_SIZES);
});

test('loads a table of several files, and one with no rows', async () => {
  const store = await workspaceOf([review('R9', { customer_id: null })]);
  const columns = { product_id: 'VARCHAR', product_title: 'VARCHAR' } as const;
  await writeTable(store, `${runKeys('run').table('products_table')}more.parquet`, columns, [
    { product_id: 'P2', product_title: 'a\rb\0c' },
  ]);

  await exportFrom(store);

  expect(await sizes()).toEqual([0, 2, 1, 1]);
  expect(await rowsOf(`SELECT product_title FROM products_table WHERE product_id = 'P2'`)).toEqual([['a\rb\ufffdc']]);
});

test("leaves someone else's table alone, and can use another schema", async () => {
  await database.query('CREATE TABLE products_table AS SELECT 7 AS theirs; CREATE SCHEMA "Our ""reviews"";"');

  expect(await exportFrom(small)).toMatchObject({ status: 2, stderr: expect.stringContaining('--schema') });
  expect((await exportFrom(small, ['--url', url, '--schema', 'absent'])).stderr).toContain('absent does not exist');
  expect((await exportFrom(small, ['--url', url, '--schema', 'Our "reviews";'])).status).toBe(0);

  expect(await rowsOf(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'`)).toEqual([['products_table']]);
  expect(await rowsOf('SELECT theirs FROM products_table')).toEqual([[7]]);
  await database.query('SET search_path = "Our ""reviews"";"');
  expect(await sizes()).toEqual(SMALL_SIZES);
});

test.each([
  ['all is well', 0, () => ['--url', url]],
  ['the password is wrong', 2, () => ['--url', postgres.urlOf('postgres', 'sesame')]],
  ['the password is not escaped', 2, () => ['--url', postgres.urlOf('postgres', PASSWORD)]],
  ['there is no such database', 2, () => ['--url', postgres.urlOf('absent')]],
  ['the flag is misspelt', 2, () => ['--url', url, `--uri=${url}`]],
  ['help is asked for', 0, () => ['--help']],
])('does not print the password when %s', async (_, expected, args) => {
  const { status, stdout, stderr } = await exportFrom(small, args(), {
    REVIEWOPS_DEBUG: '1',
    REVIEWOPS_POSTGRES_URL: url,
  });

  expect(status).toBe(expected);
  expect(stdout + stderr).not.toContain('sesame');
});

test('a workspace in S3 is exported like a folder', async () => {
  const moto = await startMoto();
  try {
    const client = new S3Client(clientConfig(moto.endpoint));
    await client.send(new CreateBucketCommand({ Bucket: 'workspace' }));
    const bucket = new S3Store('workspace', 'team/', client);
    for (const { key } of await small.list('')) await bucket.upload(key, small.locate(key));

    const result = await exportFrom({ root: 's3://workspace/team' }, undefined, awsEnvironment(moto.endpoint));

    expect(result).toMatchObject({ status: 0 });
    expect(await sizes()).toEqual(SMALL_SIZES);
  } finally {
    moto.stop();
  }
});
