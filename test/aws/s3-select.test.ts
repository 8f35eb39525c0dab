import { S3Store } from '../../lib/hosts/aws/storage/s3-store';

const records = (text) => ({ Records: { Payload: Buffer.from(text) } });
const countOf = (...events) => new S3Store('b', '', { send: async () => ({ Payload: events }) }).countRows(['key']);

test('a count that is split between events is joined', async () => {
  expect(await countOf(records('12'), { Stats: {} }, records('34\n'), { End: {} })).toBe(1234);
});

test.each([
  ['no End event', [records('12')]],
  ['no record', [{ End: {} }]],
])('an answer with %s is not taken for a count', async (_, events) => {
  await expect(countOf(...events)).rejects.toThrow('s3://b/key');
});
