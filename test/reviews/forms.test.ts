import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { FIRST_STREAM, SECOND_STREAM } from './bzip2-samples';
import { asDelimited, asJsonLines, asXlsx, asZip, lines, read } from './support';

const RECORDS = [
  { product_id: '007', star_rating: 5, review_body: 'Naïve “café”, €5; a|b\tc' },
  { product_id: '008', star_rating: 2, review_body: 'It said "new",\nbut was not' },
];
const ROWS = [Object.keys(RECORDS[0]), ...RECORDS.map(Object.values)];
const CSV = asDelimited(ROWS);
const bodies = ({ reviews }) => reviews.map((review) => review.review_body);

test.each([
  ['CSV', CSV, 'comma-separated, UTF-8'],
  ['a byte-order mark before a quoted header', `\ufeff${asDelimited(ROWS, { quoteAll: true })}`, 'UTF-8'],
  ['UTF-16', iconv.encode(CSV, 'utf16le', { addBOM: true }), 'UTF-16LE'],
  ['UTF-16 without a mark', iconv.encode(CSV, 'utf16be'), 'UTF-16BE'],
  ['Windows-1252', iconv.encode(CSV, 'windows-1252'), 'Windows-1252'],
  ['semicolons', `sep=;\n${asDelimited(ROWS, { delimiter: ';' })}`, 'semicolon'],
  ['pipes', asDelimited(ROWS, { delimiter: '|' }), 'pipe'],
  ['quoted TSV', asDelimited(ROWS, { delimiter: '\t' }), 'tab-separated, UTF-8'],
  ['backslash escapes', asDelimited(ROWS, { backslash: true }), 'backslash'],
  ['Windows line ends', CSV.replaceAll('\n', '\r\n'), 'comma'],
  ['old Mac line ends', CSV.replaceAll('\n', '\r'), 'comma'],
  ['no last line end', CSV.trimEnd(), 'comma'],
  ['empty rows', asDelimited([ROWS[0], [], ROWS[1], ['', '', ''], ROWS[2], []]), 'comma'],
  ['a title above the header', `Reviews\nExported on,1 May\n\n${CSV}`, 'comma'],
  ['an index column', asDelimited(ROWS.map((row, at) => [at === 0 ? '' : at - 1, ...row])), 'comma'],
  ["R's row numbers", asDelimited(ROWS.map((row, at) => (at === 0 ? row : [at, ...row]))), 'comma'],
  ['a header that comes again', asDelimited([ROWS[0], ROWS[1], ROWS[0], ROWS[2]]), 'comma'],
  ['gzip in two streams', Buffer.concat([gzipSync(CSV.slice(0, 50)), gzipSync(CSV.slice(50))]), 'gzip'],
  ['a zip from a Mac', asZip({ 'a.csv': CSV, '__MACOSX/._a.csv': 'rating,review\n1,no' }), 'zip, comma'],
  ['gzip inside a zip', asZip({ a: gzipSync(CSV) }, { compress: false }), 'zip, gzip'],
  ['xlsx', asXlsx({ Reviews: [['May export'], [], ...ROWS] }), 'xlsx'],
  ['xlsx inside a zip', asXlsx({ Reviews: ROWS }).then((book) => asZip({ book })), 'zip, xlsx'],
  ['JSON lines', asJsonLines(RECORDS), 'JSON lines'],
  ['a JSON array', JSON.stringify(RECORDS, null, 2), 'JSON'],
  ['JSON after a comment', `// it's an export\n${JSON.stringify(RECORDS)}`, 'JSON'],
  ["an API's envelope", JSON.stringify({ response: { page: 1, reviews: RECORDS } }), 'JSON'],
  [
    "pandas' columns",
    JSON.stringify(Object.fromEntries(ROWS[0].map((key) => [key, { ...RECORDS.map((record) => record[key]) }]))),
    'JSON',
  ],
  ['JSON keyed by id', JSON.stringify({ r1: RECORDS[0], r2: RECORDS[1] }), 'JSON'],
  ['several lists in one envelope', JSON.stringify({ good: [RECORDS[0]], bad: [RECORDS[1]] }), 'JSON'],
  ['JSON with replies', asJsonLines(RECORDS.map((it) => ({ ...it, replies: [{ text: 'Thanks' }] }))), 'JSON'],
  ['one review a file', asZip({ a: JSON.stringify(RECORDS[0]), b: JSON.stringify(RECORDS[1]) }), 'one review a file'],
  [
    'SNAP blocks',
    lines(
      ...RECORDS.map(
        (it) =>
          `product/productId: ${it.product_id}\nreview/score: ${it.star_rating}.0\nreview/text: ${it.review_body}\n`,
      ),
    ),
    'SNAP',
  ],
])('reads %s', async (_, content, format) => {
  const result = await read(await content, { chunkBytes: 7 });
  expect(result.reviews).toMatchObject(RECORDS);
  expect(result).toMatchObject({ read: 2, rejected: 0, format: expect.stringContaining(format) });
});

test('reads every stream of a bzip2 file', async () => {
  expect(bodies(await read(Buffer.concat([FIRST_STREAM, SECOND_STREAM])))).toEqual(['first stream', 'second stream']);
});

test('keeps the quotes of a TSV without quoting', async () => {
  const texts = ['"Great" it is not', '"unclosed', 'a 12" pan', 'ends at 12"', '"wrapped"'];
  expect(bodies(await read(lines('rating\treview', ...texts.map((text) => `5\t${text}`))))).toEqual(texts);
});

test.each([
  ['stray quotes in TSV', '\t', ['5\t"opens', '4\tcloses"'], ['"opens', 'closes"']],
  ['backslash escapes', ',', ['5,"a \\"b\\", c"'], ['a "b", c']],
])('reads %s that first appear far into a file', async (_, delimiter, last, expected) => {
  const filler = `3${delimiter}${'plain '.repeat(100)}\n`.repeat(1_000);
  const result = await read(`rating${delimiter}review\n${filler}${lines(...last)}`);
  expect(bodies(result).slice(1_000)).toEqual(expected);
});

test('reads Windows-1252 that first appears far into a file', async () => {
  const text = `rating,review\n${`3,${'plain '.repeat(100)}\n`.repeat(1_000)}5,café\n`;
  expect(bodies(await read(iconv.encode(text, 'windows-1252'))).at(-1)).toBe('café');
});

test('reads a long file whole where only some of its lines leave ASCII', async () => {
  const texts = Array.from({ length: 20_000 }, (_, i) => (i % 331 === 0 ? `café\n👍 ${i}` : `plain\nwords ${i}`));
  const file = asDelimited([['star_rating', 'review_body'], ...texts.map((text) => [5, text])]);
  expect(bodies(await read(file))).toEqual(texts);
});

test('asks for the encoding of another alphabet, and takes it', async () => {
  const content = iconv.encode('rating,review\n5,Отличный чайник\n', 'windows-1251');
  await expect(read(content)).rejects.toThrow(/^file: .*--encoding/);
  expect(bodies(await read(content, { encoding: 'windows-1251' }))).toEqual(['Отличный чайник']);
});

test('streams an envelope that is larger than a row may be', async () => {
  const reviews = Array(90).fill({ rating: 4, picture: 'data'.repeat(25_000) });
  expect(await read(JSON.stringify({ shop: { id: 1 }, reviews }))).toMatchObject({ read: 90, rejected: 0 });
});

test("gives a product's reviews the product that surrounds them", async () => {
  const products = [{ asin: 'B1', title: 'Kettle', reviews: [{ rating: 4, title: 'Good', text: 'It boils' }] }];
  const { reviews } = await read(JSON.stringify(products));
  expect(reviews).toMatchObject([{ product_id: 'B1', product_title: 'Kettle', review_headline: 'Good' }]);
});

test('keeps every digit of a long id in JSON, and finds a field that comes late', async () => {
  const early = '{"product_id": 1, "rating": 5}\n'.repeat(5_000);
  const { reviews } = await read(`${early}{"product_id": 12345678901234567891, "rating": 1, "vote": "1,345"}\n`);
  expect(reviews.at(-1)).toMatchObject({ product_id: '12345678901234567891', helpful_votes: 1345 });
});

test.each([
  ['', 44_197],
  ['date1904="1"', 42_735],
])('reads the dates, flags and padded ids of a workbook (%s), and names its other sheets', async (properties, day) => {
  const sheet = [
    ['sku', 'rating', 'date', 'verified'],
    [{ value: 42, style: 2 }, 4, { value: day + 0.75, style: 1 }, true],
  ];
  const { reviews, warnings } = await read(await asXlsx({ Notes: [['See next']], Data: sheet }, properties));
  expect(reviews).toMatchObject([{ product_id: '000042', review_date: '2021-01-01', verified_purchase: true }]);
  expect(warnings).toEqual([expect.stringContaining('sheet Notes')]);
});

test.each([
  ['gzip', gzipSync(CSV)],
  ['bzip2', Buffer.concat([FIRST_STREAM, SECOND_STREAM])],
  ['zip', asZip({ a: CSV })],
  ['xlsx', asXlsx({ Reviews: ROWS })],
  ['JSON', Buffer.from(JSON.stringify(RECORDS))],
])('refuses %s that is cut off', async (_, content) => {
  const whole = await content;
  for (const missing of [1, 4, 9, 30])
    await expect(read(whole.subarray(0, -missing))).rejects.toThrow(/^file: .*cut off/);
});

test('refuses a zip whose content has changed', async () => {
  const zip = await asZip({ a: CSV }, { compress: false });
  zip.write('9', zip.indexOf('007'));
  await expect(read(zip)).rejects.toThrow(/^file\/a: .*checksum/);
});

test.each([
  ['an empty file', ''],
  ['a picture', Buffer.from(Array.from({ length: 300 }, (_, at) => at % 7))],
  ['a README', '# Reviews\n\nThis folder has reviews, with their rating\nand other things, from May.\n'],
  ['a table in Markdown', 'Columns\n\n| text | rating |\n|---|---|\n| what was said | 1 to 5 |\n'],
  ['a lock file', JSON.stringify(Object.fromEntries(Array.from({ length: 3_000 }, (_, at) => [`p${at}`, at])))],
  ['settings', '{"name": "shop", "description": "Our settings for the shop"}'],
  ['a list of orders', 'order,quantity,comment\n1,2,Leave it at the door please\n'],
  ['a Word document', asZip({ '[Content_Types].xml': '<a/>', 'word/document.xml': '<a/>' })],
])('passes over %s', async (_, content) => {
  expect(await read(await content)).toMatchObject({ read: 0, passed_over: expect.any(String) });
});
