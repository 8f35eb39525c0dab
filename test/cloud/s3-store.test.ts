import { randomUUID } from 'node:crypto';
import { CreateBucketCommand, S3Client } from '@aws-sdk/client-s3';
import { inParallel } from '../../lib/hosts/aws/sdk/in-parallel';
import { S3Store } from '../../lib/hosts/aws/storage/s3-store';
import { describeStore } from '../aws/store-contract';
import { clientConfig, startMoto } from './rehearsal/moto';

let [moto, client] = [];

beforeAll(async () => {
  moto = await startMoto();
  client = new S3Client(clientConfig(moto.endpoint));
  await client.send(new CreateBucketCommand({ Bucket: 'workspace' }));
});
afterAll(() => moto.stop());

const open = () => new S3Store('workspace', `team/${randomUUID()}/`, client);

describeStore('a prefix of a bucket', open);

test('lists and removes more than one page, and does not list folder markers', async () => {
  const store = open();
  await inParallel([...Array(1001).keys(), 'folder/'], (name) => store.write(`many/${name}`, ''));
  expect(await store.list('many/')).toHaveLength(1001);

  await store.remove('many/');

  expect([await store.list('many/'), await store.read('many/folder/')]).toEqual([[], null]);
});

test('of two writers who saw the same state, only the first replaces it', async () => {
  const store = open();
  expect([await store.replace('turn', null, 'a'), await store.replace('turn', null, 'b')]).toEqual([true, false]);
  const [{ etag }] = await store.listWithEtags('');

  expect([await store.replace('turn', etag, 'c'), await store.replace('turn', etag, 'd')]).toEqual([true, false]);
  expect(String(await store.read('turn'))).toBe('c');
});
