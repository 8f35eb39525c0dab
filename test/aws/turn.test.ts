import { Readable } from 'node:stream';
import { isCovered, takeTurn } from '../../lib/hosts/aws/runs/turn';

const turn = { holder: 'arn', covered: { fingerprint: 'same', by: 'arn' } };

test.each([
  ['same', 'RUNNING', true],
  ['same', 'SUCCEEDED', true],
  ['same', 'FAILED', false],
  ['same', 'ABORTED', false],
  ['other', 'SUCCEEDED', false],
])('%s uploads after a run that is %s are covered: %s', async (fingerprint, status, expected) => {
  expect(await isCovered({ send: async () => ({ status }) }, turn, fingerprint)).toBe(expected);
});

test.each([
  [1, false],
  [10, true],
  [undefined, true],
])('the turn of an execution that is not found, taken %s minutes ago, is free: %s', async (minutes, isFree) => {
  const taken_at = minutes && new Date(Date.now() - 60_000 * minutes);
  const body = Readable.from([JSON.stringify({ ...turn, taken_at })]);
  const store = { open: async () => ({ body, etag: 'etag' }), replace: async () => true };
  const sfn = { send: () => Promise.reject(Object.assign(new Error(), { name: 'ExecutionDoesNotExist' })) };

  expect((await takeTurn(store, sfn, 'next')) !== null).toBe(isFree);
});
