import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  CreateBucketCommand,
  GetObjectCommand,
  ListObjectsV2Command,
  PutObjectCommand,
  S3Client,
} from '@aws-sdk/client-s3';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { writeDocument } from '../../lib/workspace/documents';
import { fileList, withDatabase } from '../../lib/workspace/tables/database';
import { readTable, writeTable } from '../../lib/workspace/tables/stored-tables';
import { temporaryFolder } from '../support/temporary';
import { clientConfig, startMoto } from './rehearsal/moto';
import { runSpark } from './spark';

const ROOT = join(__dirname, '../..');
const Bucket = 'workspace';
const GLUE_ARGUMENTS = ['--JOB_NAME', 'prepare', '--job-bookmark-option', 'job-bookmark-disable', '--enable-metrics'];

describe('as Glue runs it, on S3', () => {
  const local = new FolderStore(temporaryFolder());
  let moto;
  let keys: string[];

  beforeAll(async () => {
    moto = await startMoto();
    const s3 = new S3Client({ ...clientConfig(moto.endpoint), forcePathStyle: true });
    await s3.send(new CreateBucketCommand({ Bucket }));

    await writeTable(local, 'in/part=1/days.parquet', { kind: 'VARCHAR', day: 'DATE' }, [
      { kind: 'old', day: '1015-03-01' },
      { kind: 'new', day: '2015-03-01' },
    ]);
    await local.write('in/notes.txt', 'not Parquet');
    await local.write('out/kind=stale/data.parquet', 'from an earlier attempt');
    await writeDocument(local, 'job.json', {
      inputs: { days: ['in/'] },
      steps: [
        { name: 'all_days', sql: 'SELECT * FROM days', output: { prefix: 'out/', partitionBy: 'kind' } },
        { name: 'no_days', sql: 'SELECT * FROM days WHERE day IS NULL', output: { prefix: 'none/' } },
      ],
    });
    for (const { key } of await local.list('')) {
      await s3.send(new PutObjectCommand({ Bucket, Key: key, Body: readFileSync(local.locate(key)) }));
    }
    await local.remove('out/');

    const script = join(temporaryFolder(), 'script.py');
    copyFileSync(join(ROOT, 'glue-jobs/run_sql_job.py'), script);
    const args = ['--workspace', `s3://${Bucket}/`, ...GLUE_ARGUMENTS, '--job', 'job.json'];
    await runSpark(args, { s3Endpoint: moto.endpoint, script });

    const { Contents } = await s3.send(new ListObjectsV2Command({ Bucket }));
    keys = Contents.map(({ Key }) => Key).filter((key) => /^(out|none)\/.*[^/]$/.test(key));
    for (const Key of keys) {
      const { Body } = await s3.send(new GetObjectCommand({ Bucket, Key }));
      await local.write(Key, await Body.transformToByteArray());
    }
  }, 300_000);

  afterAll(() => moto.stop());

  test('replaces earlier output, and leaves only Parquet', () => {
    expect(keys.map((key) => key.replace(/[^/]+\.parquet$/, '*'))).toEqual([
      'none/*',
      'out/kind=new/*',
      'out/kind=old/*',
    ]);
  });

  test('keeps early dates, and takes no column from a folder name', async () => {
    expect(await readTable(local, ['out/'])).toEqual([{ day: '2015-03-01' }, { day: '1015-03-01' }]);
  });

  test('compresses with Snappy, which S3 Select reads', async () => {
    const files = fileList(keys.map((key) => local.locate(key)));

    const codecs = await withDatabase((connection) =>
      connection.runAndReadAll('SELECT DISTINCT compression FROM parquet_metadata($files)', { files }),
    );

    expect(codecs.getRows()).toEqual([['SNAPPY']]);
  });
});

test('a job of a newer format fails, with the cause', async () => {
  const store = new FolderStore(temporaryFolder());
  await writeDocument(store, 'job.json', { format_version: 99 });

  await expect(runSpark(['--workspace', store.root, '--job', 'job.json'])).rejects.toThrow(
    /job\.json has format_version 99/,
  );
});
