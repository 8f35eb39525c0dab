import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { s3Client } from '../../lib/hosts/aws/storage/s3-client';
import { S3Store } from '../../lib/hosts/aws/storage/s3-store';

const BODY = 'the whole body';

/** A bucket whose first answers are cut off, or stall, after their headers. */
async function withFaultyBucket(faults, use) {
  const server = createServer((_, response) => {
    const fault = faults.shift();
    response.writeHead(200, { 'Content-Length': BODY.length });
    if (fault) response.write('the', () => fault === 'cut' && response.destroy());
    else response.end(BODY);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const client = s3Client({
    endpoint: `http://127.0.0.1:${server.address().port}`,
    forcePathStyle: true,
    region: 'us-east-1',
    credentials: { accessKeyId: 'dummy', secretAccessKey: 'dummy' },
    requestHandler: { socketTimeout: 1000 },
  });
  try {
    return await use(new S3Store('bucket', '', client));
  } finally {
    server.close().closeAllConnections();
  }
}

test.each([
  ['read', (store) => store.read('key')],
  ['readRange', (store) => store.readRange('key', 0, BODY.length)],
  ['withFiles', (store) => store.withFiles(['key'], async ([path]) => readFileSync(path))],
])('%s asks again for a body that breaks off or stalls', async (_, get) => {
  expect(String(await withFaultyBucket(['cut', 'stall'], get))).toBe(BODY);
});

test('a body that keeps breaking off is an error', async () => {
  await expect(withFaultyBucket(['cut', 'cut', 'cut'], (store) => store.read('key'))).rejects.toThrow();
});
