import { optionsDigest, pendingOf } from '../../lib/hosts/aws/runs/pending';

const at = (day) => `2026-01-0${day}T00:00:00.000Z`;
/** One letter a day: `u` is an upload, `d` a deletion. As in S3, the latest comes first. */
const versionsOf = (days) =>
  [...days]
    .map((event, i) => ({
      key: 'incoming/a.csv',
      version: `v${i + 1}`,
      modified_at: at(i + 1),
      size: event === 'u' ? 10 : null,
      isLatest: i === days.length - 1,
    }))
    .reverse();
const runThatRead = (...days) => ({
  collection: {
    sources: days.map((day) => ({
      rank: day,
      name: 'a.csv',
      upload: { version: `v${day}`, uploaded_at: at(day), options: optionsDigest({}) },
    })),
  },
});

test.each([
  ['every unread version is read, oldest first', 'uuu', [1], {}, ['v2', 'v3'], []],
  ['nothing is read twice', 'uu', [1, 2], {}, [], []],
  ['a deletion takes out all that came before it', 'uudu', [1, 2], {}, ['v4'], [1, 2]],
  ['a version that was replaced does not come back', 'uuu', [2], {}, ['v3'], []],
  ['other options have the latest version read again', 'uu', [1, 2], { dateFormat: 'DMY' }, ['v2'], [2]],
])('%s', (_, days, read, options, versions, dropped) => {
  const pending = pendingOf([{ name: 'a.csv', options }], versionsOf(days), runThatRead(...read));

  expect([pending.uploads.map(({ version }) => version), pending.dropped]).toEqual([versions, dropped]);
});

test('a version that S3 has let expire stays, and a file that is gone does not', () => {
  const file = { name: 'a.csv', options: {} };

  expect(pendingOf([file], versionsOf('uu').slice(0, 1), runThatRead(1, 2)).dropped).toEqual([]);
  expect(pendingOf([], versionsOf('uud'), runThatRead(1, 2)).dropped).toEqual([1, 2]);
});

test('a version that was uploaded in the second of a deletion stays', () => {
  const versions = versionsOf('uduu').map((it) => (it.size === null ? { ...it, modified_at: at(3) } : it));

  expect(pendingOf([{ name: 'a.csv', options: {} }], versions, runThatRead(3)).dropped).toEqual([]);
});

test('options are the same in any order', () => {
  const [one, other] = [{ review_body: 'Text' }, { star_rating: 'Score' }];

  expect(optionsDigest({ map: { ...one, ...other } })).toBe(optionsDigest({ map: { ...other, ...one } }));
  expect(optionsDigest({ map: one })).not.toBe(optionsDigest({ map: other }));
});
