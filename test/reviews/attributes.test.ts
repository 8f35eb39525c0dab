import { reviewops } from '../support/cli';
import { folderOf } from '../support/temporary';
import { asJsonLines, lines, read } from './support';

const attributesOf = async (content, options) => (await read(content, options)).reviews.map((it) => it.attributes);
const withColumn = (header, ...values) =>
  lines(`stars,text,${header}`, ...values.map((value) => `4,It boils,${value}`));

test('built-in attributes are compact JSON with sorted keys, or null', async () => {
  const { reviews, mapping } = await read(
    lines(
      'stars,text,Size,Product Color,countryCode,country',
      '4,It boils, M ,Red &amp; blue,,Canada',
      '5,Fine,,N/A,,',
    ),
  );
  expect(reviews.map((it) => it.attributes)).toEqual(['{"colour":"Red & blue","country":"Canada","size":"M"}', null]);
  expect(mapping.attributes).toBe('Size as size, country, Product Color as colour');
});

test.each([
  ['App Version Name', '2.24.10.79', '{"app_version":"2.24.10.79"}'],
  ['App Version', '2.0', '{"app_version":"2.0"}'],
  ['Size', '10.0', '{"size":"10"}'],
  ['Sold by', 'Acme', '{"seller":"Acme"}'],
  ['style', 'Classic', '{"variant":"Classic"}'],
  ['style', "{'Size:': ' 6-Foot'}", '{"size":"6-Foot"}'],
  ['seller', 'pat@example.com', null],
  ['seller', '192.0.2.1', null],
  ['country', '12 High Street', null],
  ['location', 'Leeds', null],
  ['file_size', '12', null],
  ['attributes', 'soft and warm', null],
])('a column %s with %s gives %s', async (header, value, expected) => {
  expect(await read(withColumn(header, value))).toMatchObject({ reviews: [{ attributes: expected }], warnings: [] });
});

test('a variation is the product where nothing else is, and otherwise a variant', async () => {
  expect((await read(withColumn('variation', 'Oak'))).reviews).toMatchObject([{ product_id: 'Oak', attributes: null }]);
  expect(await attributesOf(withColumn('sku,variation', 'K1,Oak'))).toEqual(['{"variant":"Oak"}']);
});

test('objects give their attributes, without names or addresses', async () => {
  const review = { overall: 4, reviewText: 'It boils' };
  const style = { 'Color:': ' Red', 'Gift Amount:': 50 };
  const attributes = { 9: 'b', 10: 'a', author: 'Pat', note: 'from 192.0.2.1', nested: { name: 'Pat' } };
  expect(await attributesOf(asJsonLines([{ ...review, style }, review]))).toEqual([
    '{"Gift Amount":"50","colour":"Red"}',
    null,
  ]);
  const { reviews, rejects } = await read(
    asJsonLines([
      { ...review, attributes },
      { ...review, overall: 'bad', attributes },
    ]),
  );
  expect(reviews).toMatchObject([{ attributes: '{"10":"a","9":"b"}' }]);
  expect(rejects[0].raw).not.toContain('Pat');
});

test('the `attributes` of JSON:API are the review itself', async () => {
  const record = { type: 'review', attributes: { rating: 4, body: 'It boils', who: 'Pat' } };
  expect((await read(asJsonLines([record, record]))).reviews[0]).toMatchObject({ star_rating: 4, attributes: null });
});

test('an attribute that only the last records have is found, and a long one is cut', async () => {
  const records = Array.from({ length: 5_000 }, () => ({ stars: 4, text: 'It boils' }));
  const found = await attributesOf(asJsonLines([...records, { ...records[0], brand: 'x'.repeat(5_000) }]));
  expect(JSON.parse(found.at(-1)).brand).toHaveLength(200);
});

describe('--keep-column', () => {
  test('keeps a column under its own name, with or without the built-in ones', async () => {
    const content = withColumn('headphoneName,Color', 'Buds,Red');
    const keepColumn = ['headphone name'];
    expect(await attributesOf(content, { keepColumn: [...keepColumn, 'Color'] })).toEqual([
      '{"colour":"Red","headphoneName":"Buds"}',
    ]);
    expect(await attributesOf(content, { keepColumn, map: { attributes: '' } })).toEqual(['{"headphoneName":"Buds"}']);
  });

  test('names the file and its headers when the column is not there', async () => {
    await expect(read(withColumn('fit', 'Tight'), { name: 'a.csv', keepColumn: ['Skin'] })).rejects.toThrow(
      /a\.csv.*"Skin".*"stars", "text", "fit"/,
    );
  });

  test.each([
    ...['name', 'Author', 'reviewerName', 'reviews.username', 'ProfileName', 'First Name', 'Posted by'].map(
      (header) => [header, ['pat'], "people's names"],
    ),
    ['who', ['Pat S.', 'Kim L.'], "people's names"],
    ['who', [...'abcdefghijkl'].map((letter) => `Pat Smith${letter}`), "people's names"],
    ['Reviewer Email', [''], 'addresses'],
    ['comment_author_IP', [''], 'addresses'],
    ['from', ['pat@example.com'], 'e-mail addresses'],
    ['from', ['192.0.2.1'], 'IP addresses'],
    ['from', ['2001:db8::1'], 'IP addresses'],
  ])('refuses %s with %j', async (header, values, reason) => {
    await expect(read(withColumn(header, ...values), { keepColumn: [header] })).rejects.toThrow(
      `hold ${reason}, which`,
    );
  });

  test('is repeatable, and what inspect prints is read back', () => {
    const folder = folderOf({ 'a.csv': withColumn('Reviewer Language,Firmware,size', 'en,1.2.3.4,M') });
    const kept = ['--keep-column', 'Reviewer Language', '--keep-column', 'Firmware'];
    const { stdout } = reviewops(['inspect', folder, '--rows', ...kept]);
    expect(JSON.parse(stdout).attributes).toEqual({ 'Reviewer Language': 'en', Firmware: '1.2.3.4', size: 'M' });
    expect(reviewops(['inspect', folderOf({ 'a.json': stdout }), '--rows']).stdout).toBe(stdout);
  });
});
