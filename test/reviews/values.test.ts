import { cleanText } from '../../lib/reviews/values/clean-text';
import { parseDate } from '../../lib/reviews/values/dates';
import { parseRating } from '../../lib/reviews/values/ratings';
import { parseFlag, parseId, parseVotes } from '../../lib/reviews/values/scalars';
import { lines, read } from './support';

test.each([
  '2021-03-04',
  '2021/3/4 23:59',
  '2021-03-04T23:00:00-08:00',
  '20210304',
  '3/4/2021',
  '03-04-21 10:00 PM',
  '03 4, 2021',
  '4-Mar-21',
  'March 4th, 2021',
  'Thu, 04 Mar 2021 10:00:00 GMT',
  'Thu Mar 04 10:00:00 UTC 2021',
  'Reviewed in the United States on March 4, 2021',
  'Reviewed in India on 4 March 2021',
  'Rezension aus Deutschland vom 4. März 2021',
  '4 de marzo de 2021',
  '4. mar. 2021, 10.15.30',
  '4 marzo 2021 - 10.15',
  '2021年3月4日に日本でレビュー済み',
  '44259',
  '44259.9',
  '1614859200',
  '1614859200.0',
  '1614859200000',
])('reads the date %s', (cell) => {
  expect(parseDate(cell, 'MDY')).toBe('2021-03-04');
});

test.each(['2021-02-29', '13/13/2021', 'last week', '2021', '1.61E+09'])('finds no date in %s', (cell) => {
  expect(parseDate(cell, 'MDY')).toBeUndefined();
});

test.each([
  ...[
    '4',
    '4.0',
    '4,0',
    ' 4 stars',
    '4.0 out of 5 stars',
    '4,0 von 5 Sternen',
    '4/5',
    '8/10',
    '★★★★☆',
    'FOUR',
    '４',
  ].map((cell) => [parseRating, cell, 4]),
  [parseRating, 'n/a', null],
  [parseRating, 'great', undefined],
  [parseVotes, '1,345', { helpful: 1345, total: null }],
  [parseVotes, '2.0', { helpful: 2, total: null }],
  [parseVotes, '[2, 3]', { helpful: 2, total: 3 }],
  [parseVotes, '2/3', { helpful: 2, total: 3 }],
  [parseVotes, '2 of 3 people found this helpful', { helpful: 2, total: 3 }],
  [parseVotes, 'One person found this helpful', { helpful: 1, total: null }],
  [parseVotes, '99999999999', undefined],
  ...['Y', 'true', '1', 'Verified Purchase'].map((cell) => [parseFlag, cell, true]),
  ...['n', 'FALSE', '0'].map((cell) => [parseFlag, cell, false]),
  [parseId, '0071', '0071'],
  [parseId, '71.0', '71'],
  [parseId, '7\x001', '71'],
  [parseId, '="0071"', '0071'],
  [cleanText, 'One<br />two &#34;a&#34; &amp; \\\\"b\\\\"', 'One\ntwo "a" & "b"'],
  [cleanText, '[[VIDEOID:ab12]] See [[ASIN:B000000001 this kettle]].', 'See this kettle.'],
  [cleanText, 'AT&T <3 <script>x</script> cafe\u0301 日本語', 'AT&T <3 <script>x</script> café 日本語'],
  [cleanText, '[[asin:b1 Tax [Download]]] and [[ASIN:B2 a pan', 'Tax [Download] and a pan'],
  [cleanText, ' <br> ', null],
])('%p reads %j', (parse, cell, expected) => {
  expect(parse(cell)).toEqual(expected);
});

describe('the order of day and month', () => {
  const doubtful = `stars,date\n${'5,3/4/2021\n'.repeat(20_000)}`;

  test.each([
    ['25/4/2021', '2021-04-03'],
    ['4/25/2021', '2021-03-04'],
  ])('is decided for the whole column by a late %s', async (last, first) => {
    expect((await read(`${doubtful}5,${last}\n`)).reviews[0].review_date).toBe(first);
  });

  test('is asked for when the year may come first', async () => {
    const content = lines('stars,date', ...[11, 14, 17, 20, 23].map((day) => `5,21-03-${day}`));
    await expect(read(content)).rejects.toThrow('--date-format YMD');
    expect((await read(content, { dateFormat: 'YMD' })).reviews[0].review_date).toBe('2021-03-11');
  });

  test('is asked for when no date decides it', async () => {
    await expect(read(doubtful)).rejects.toThrow(/"3\/4\/2021" on line 2 .*--date-format/);
    expect((await read(doubtful, { dateFormat: 'dd/mm/yyyy' })).reviews[0].review_date).toBe('2021-04-03');
  });
});

test('takes 0 and a blank as no rating, and keeps a row with no text', async () => {
  const { reviews } = await read('stars,text\n0,a\n,b\n3,\n');
  expect(reviews.map((review) => review.star_rating)).toEqual([null, null, 3]);
});

test('reports a ten-point column, and converts it when told to', async () => {
  const content = 'rating,text\n10,a\n8,b\n2,c\n';
  await expect(read(content)).rejects.toThrow('--rating-scale 10');
  expect((await read(content, { ratingScale: 10 })).reviews.map((review) => review.star_rating)).toEqual([5, 4, 1]);
});

test('merges categories that differ by case, spaces or underscores', async () => {
  const { reviews } = await read('stars,category\n5,Home Goods\n5,home_goods\n5, HOME  GOODS\n');
  expect(new Set(reviews.map((review) => review.product_category))).toEqual(new Set(['Home Goods']));
});

test.each([
  ['short rows that name no customer', '5,,Love it', 2],
  ['short rows of one customer', '5,A1,Love it', 1],
  ['long rows', `5,,${'It boils water in no time. '.repeat(4)}`, 1],
])('derives for two equal %s (%s) %i ids', async (_, row, ids) => {
  const { reviews } = await read(lines('id,stars,user_id,text', `1,${row}`, `2,${row}`));
  expect(new Set(reviews.map((review) => review.review_id)).size).toBe(ids);
});

describe('a bad row', () => {
  test('is set aside with its line and cause, and the rows after it are read', async () => {
    const rows = ['5,"two\nlines",2021-03-04', '9,a,2021-03-04', '5,b,soon', '5,c', '5,"open,2021-03-04', '4,"d",'];
    const { reviews, rejects, read: total, warnings } = await read(lines('stars,text,date', ...rows));
    expect(reviews.map((review) => review.review_body)).toEqual(['two\nlines', 'b', 'd']);
    expect(rejects).toMatchObject([
      { line: 4, cause: expect.stringContaining('rating') },
      { line: 6, cause: expect.stringContaining('fewer'), raw: '5,c' },
      { line: 7, cause: expect.stringContaining('quote') },
    ]);
    expect([total, warnings[0]]).toEqual([6, expect.stringContaining('3 of 6 rows')]);
  });

  test.each([
    lines('name,email,stars,text', 'Al,a@example.com,5,ok', 'Pat,pat@example.com,9,from 192.0.2.1', 'Pat,5,ok'),
    lines('{"stars": 5, "text": "ok"}', '{"name": "Pat", "stars": 9}', '{"name": "Pat", "stars": }'),
  ])('is kept without names or addresses', async (content) => {
    const { rejects } = await read(content);
    expect(rejects).toHaveLength(2);
    expect(JSON.stringify(rejects)).not.toMatch(/Pat|example|192/);
  });
});
