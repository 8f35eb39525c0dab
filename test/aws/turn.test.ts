import { isCovered } from '../../lib/hosts/aws/runs/turn';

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
