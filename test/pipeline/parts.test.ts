import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { LargeUpload } from '../../lib/hosts/aws/runs/large-upload';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { joinedReport } from '../../lib/pipeline/ingest/parts/joined-report';
import { stagePart } from '../../lib/pipeline/ingest/parts/stage-part';
import { ingest } from '../../lib/pipeline/ingest/stage';
import { readTable, writeTable } from '../../lib/workspace/tables/stored-tables';
import { asDelimited, asJsonLines, asZip } from '../reviews/support';
import { temporaryFile, temporaryFolder } from '../support/temporary';

// Only the first rows prove that days come first, and only they spell the category with a capital.
const records = Array.from({ length: 120 }, (_, i) => ({
  product_id: `P${i % 2}`,
  product_category: i < 3 ? 'Kitchen' : 'kitchen',
  star_rating: i % 40 === 7 ? 'many' : '4',
  review_date: i < 25 ? '25/03/2024' : '02/03/2024',
  review_body: i % 3 === 0 ? 'Fine.' : `Café kettle ${i} said "hello",\nP1,kitchen,5,02/03/2024,and that is no row\n`,
}));
const cells = [Object.keys(records[0]), ...records.map(Object.values)];
const csv = asDelimited(cells);
const eachLine = (lineOf) => records.map(lineOf).join('');

function largeFile(content, chunkBytes = 901) {
  const bytes = Buffer.from(content);
  const path = temporaryFile('file', bytes);
  async function* slice(start, end) {
    for (let at = start; at < end; at += chunkBytes) yield bytes.subarray(at, Math.min(end, at + chunkBytes));
  }
  return { name: 'file', path, size: bytes.length, slice, download: async () => path };
}

async function contentOf(store, { id: _, content: __, review_keys, product_keys, rejects_key, ...report }) {
  const rows = await readTable(store, review_keys, { sql: 'SELECT * EXCLUDE (source_id) FROM stored' });
  const rejects = rejects_key && String(await store.read(rejects_key));
  return { ...report, rows, products: await readTable(store, product_keys), rejects };
}

async function expectSameInParts(file, store = new FolderStore(temporaryFolder())) {
  let [staged, parts] = [null, 0];
  for (; staged === null; parts++) staged = await stagePart(store, 'id', file, {}, () => 'stop');
  const whole = await contentOf(store, await ingest(store, file, {}));

  expect(parts).toBeGreaterThan(2);
  expect(whole.rows.length + whole.products.length).toBeGreaterThan(100);
  expect({ ...(await contentOf(store, staged)), warnings: [] }).toEqual({ ...whole, warnings: [] });
}

test.each([
  ['CSV', csv],
  ['CSV with a mark and Windows line ends', `\ufeff${csv.replaceAll('\n', '\r\n')}`],
  ['CSV with carriage returns alone', csv.replaceAll('\n', '\r')],
  ['JSON lines', asJsonLines(records)],
  ['CSV that ends in rows of no use', csv + 'P1,kitchen,many,02/03/2024,Fine.\n'.repeat(50)],
  [
    'CSV whose last rows name their product only by title',
    `product_id,product_title,rating,body\n${eachLine((_, i) => `${i < 60 ? 'P1' : ''},Kettle,4,It boils fast ${i}\n`)}`,
  ],
  ['product metadata', eachLine((_, i) => `{"asin": "P${i}", "title": "Kettle ${i}", "main_cat": "Kitchen"}\n`)],
  ['fastText lines sorted by label', eachLine((_, i) => `__label__${1 + Math.floor(i / 24)} Kettle: it boils ${i}\n`)],
  ['SNAP blocks', eachLine((_, i) => `product/productId: P1\nreview/score: 4.0\nreview/text: It boils ${i % 9}\n\n`)],
])('%s gives in parts what it gives whole', (_, content) => expectSameInParts(largeFile(content)));

test('so does gzip', () => {
  const padded = records.map((it, i) => ({ ...it, review_headline: i % 3 === 0 ? '' : 'Hot. '.repeat(2000) }));
  return expectSameInParts(largeFile(gzipSync(asJsonLines(padded))));
});

test('so does Parquet', async () => {
  const store = new FolderStore(temporaryFolder());
  const columns = Object.fromEntries(cells[0].map((name) => [name, 'VARCHAR']));
  await writeTable(store, 'given', columns, Array(40).fill(records).flat());
  await expectSameInParts(largeFile(readFileSync(store.locate('given'))));
});

test('a warning names its part, unless it is of the whole file', () => {
  const part = (line, ...warnings) => ({
    line,
    format: 'CSV',
    mapping: {},
    read: 1,
    rejected: 0,
    causes: [],
    warnings,
  });

  const { warnings } = joinedReport([part(1, 'No dates.', '2 rows are odd.'), part(1200, 'No dates.', 'No stars.')]);

  expect(warnings).toEqual([
    'No dates.',
    'In the part from line 1: 2 rows are odd.',
    'In the part from line 1,200: No stars.',
  ]);
});

test('a part that fails after storing its rows is done again, and nothing is counted twice', async () => {
  const store = new FolderStore(temporaryFolder());
  const file = largeFile(csv);
  await stagePart(store, 'id', file, {}, () => 'stop');
  const failing = Object.assign(Object.create(store), { write: () => Promise.reject(new Error('SlowDown')) });
  await expect(stagePart(failing, 'id', file, {}, () => 'go on')).rejects.toThrow('SlowDown');

  await expectSameInParts(file, store);
});

test('a file is refused rather than misread where a part does not start at the row that the last one left', async () => {
  const store = new FolderStore(temporaryFolder());
  await stagePart(store, 'id', largeFile(csv), {}, () => 'stop');

  const shifted = largeFile(csv.replace('\n', '\nP9,Kitchen,4,25/03/2024,One more.\n'));
  await expect(stagePart(store, 'id', shifted, {}, () => 'stop')).rejects.toThrow(/^file: .* line \d+ cannot be read/);
});

test.each([
  ['gzip', [0x1f, 0x8b], /gzip is 16 GiB/],
  ['Parquet', 'PAR1', /Parquet is 8 GiB/],
])('%s beyond its limit is refused by its first bytes', async (_, start, limit) => {
  const file = { ...largeFile(start), size: 17 * 2 ** 30, slice: () => largeFile(start).slice(0, 4) };
  await expect(stagePart(new FolderStore(temporaryFolder()), 'id', file, {}, () => 'go on')).rejects.toThrow(limit);
});

describe.each([
  ['a zip', (rows) => asZip({ 'a.json': asJsonLines(rows) }, { compress: false })],
  ['a JSON array', (rows) => JSON.stringify(rows)],
  ['UTF-16', (rows) => Buffer.from(`\ufeff${asJsonLines(rows)}`, 'utf16le')],
])('%s, which has no parts,', (_, write) => {
  const rows = Array(120).fill({ star_rating: 4, review_body: 'It boils. '.repeat(2500) });

  /** On a clock by which each batch takes 20 seconds. */
  async function stagedWithin(seconds, clock = { time: 0 }) {
    const bytes = Buffer.from(await write(rows));
    const bucket = { readRange: async (_key, start, end) => bytes.subarray(start, end) };
    const file = new LargeUpload(bucket, 'file', 'v1', bytes.length, '');
    const pace = file.paceUntil(1000 * seconds, () => (clock.time += 20_000));
    return stagePart(new FolderStore(temporaryFolder()), 'id', file, {}, pace);
  }

  test('is read whole if there is time', async () => expect((await stagedWithin(800)).read).toBe(120));

  test('is refused with the remedy long before its time is up, if there is not', async () => {
    const clock = { time: 0 };
    await expect(stagedWithin(180, clock)).rejects.toThrow(/^file: it is too large.*several smaller files/);
    expect(clock.time).toBeLessThanOrEqual(60_000);
  });
});
