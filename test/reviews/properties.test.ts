import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { REVIEW_COLUMNS } from '../../lib/reviews/columns/schema';
import { REVIEW_COLUMN_TYPES } from '../../lib/reviews/review';
import { isInputError } from '../../lib/support/errors';
import { EncodedRows } from '../../lib/workspace/tables/encoded-rows';
import { writeParquet } from '../../lib/workspace/tables/parquet-writer';
import { folderOf, temporaryFile } from '../support/temporary';
import { FIRST_STREAM } from './bzip2-samples';
import { PIECES, reviewsOf } from './random-reviews';
import { asDelimited, asJsonLines, asXlsx, asZip, read, readPaths } from './support';

const SEED = 20;
const RUNS = Number(process.env.PROPERTY_RUNS ?? 20);

const rowsOf = (reviews) => [REVIEW_COLUMNS, ...reviews.map(Object.values)];
const without = (pattern) => PIECES.filter((piece) => !pattern.test(piece));
const pythonValue = (value) =>
  typeof value === 'string'
    ? `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`
    : ({ true: 'True', false: 'False', null: 'None' }[value] ?? value);
const asPython = (review) => `{${Object.entries(review).map((entry) => entry.map(pythonValue).join(': '))}}\n`;
const asBlock = (review) =>
  Object.entries(review)
    .map(([key, value]) => `review/${key}: ${value ?? ''}\n`)
    .join('');
const escapedXml = (value) => String(value).replace(/[&<>"\t\n]/g, (character) => `&#${character.charCodeAt(0)};`);
const asElements = (review) =>
  Object.entries(review).map(([key, value]) => (value === null ? '' : `<${key}>${escapedXml(value)}</${key}>`));
const asAttributes = (review) => Object.entries(review).map(([key, value]) => `${key}="${escapedXml(value ?? '')}"`);

const FORMS = [
  ...[',', ';', '|', '\t'].map((delimiter) => [
    `delimited by ${JSON.stringify(delimiter)}`,
    (it) => asDelimited(rowsOf(it), { delimiter }),
  ]),
  ['quoted throughout, with CRLF', (it) => asDelimited(rowsOf(it), { quoteAll: true, lineEnd: '\r\n' })],
  ['backslash escapes', (it) => asDelimited(rowsOf(it), { backslash: true }), without(/\\/)],
  [
    'TSV without quoting',
    (it) =>
      rowsOf(it)
        .map((row) => row.join('\t'))
        .join('\n'),
    [...without(/["\t\n]/), 'a"b'],
  ],
  ['UTF-16', (it) => iconv.encode(asDelimited(rowsOf(it)), 'utf16le', { addBOM: true })],
  ['Windows-1252', (it) => iconv.encode(asDelimited(rowsOf(it)), 'windows-1252'), without(/日|😀/)],
  ['gzip', (it) => gzipSync(asJsonLines(it))],
  ['zip', (it) => asZip({ a: asDelimited(rowsOf(it)) })],
  ['xlsx', (it) => asXlsx({ Sheet: rowsOf(it) })],
  ['JSON lines', asJsonLines],
  ['a JSON array', (it) => JSON.stringify(it, null, 1)],
  ['a deep envelope', (it) => JSON.stringify({ a: { pages: it.map((one) => ({ b: { reviews: [one] } })) } })],
  [
    'XML elements',
    (it) => `<a><b>${it.map((one) => `<review>${asElements(one).join('\n')}</review>`).join('')}</b></a>`,
  ],
  ['XML attributes', (it) => `<a>${it.map((one) => `<row ${asAttributes(one).join(' ')}/>`).join('')}</a>`],
  ['Python literals', (it) => it.map(asPython).join('')],
  ['SNAP blocks', (it) => it.map(asBlock).join('\n')],
];

test.each(FORMS.map(([name, write, pieces = PIECES]) => [name, write, pieces]))(
  'reviews written as %s are read back',
  (_, write, pieces) =>
    fc.assert(
      fc.asyncProperty(reviewsOf(pieces), fc.integer({ min: 20, max: 2_000 }), async (reviews, chunkBytes) => {
        expect((await read(await write(reviews), { chunkBytes })).reviews).toEqual(reviews);
      }),
      { seed: SEED, numRuns: RUNS },
    ),
);

test.each([
  ['fastText lines', (rows) => rows.map(([label, title, text]) => `__label__${label} ${title}: ${text}\n`).join('')],
  ["Zhang's label, title and text", (rows) => asDelimited(rows, { quoteAll: true })],
])('labelled texts written as %s are read back', (_, write) =>
  fc.assert(
    fc.asyncProperty(reviewsOf(without(/\n|\\/)), async (reviews) => {
      // With no header, such a file is known by its two labels and by text that reads as prose.
      const rows = [...reviews, ...reviews].map((it, at) => [
        1 + (at % 2),
        `Title ${it.review_headline ?? ''}`.trim(),
        `This is what I think of it. ${it.review_body}`,
      ]);
      const found = (await read(write(rows))).reviews;
      expect(found.map((it) => [{ 1: 1, 5: 2 }[it.star_rating], it.review_headline, it.review_body])).toEqual(rows);
    }),
    { seed: SEED, numRuns: RUNS },
  ),
);

test('reviews written as Parquet or as a file each are read back', async () => {
  const reviews = fc.sample(reviewsOf([...PIECES, '\x1e']), { seed: SEED, numRuns: 20 }).flat();
  const path = temporaryFile('reviews', '');
  const rows = new EncodedRows();
  for (const review of reviews) rows.add(Object.values(review));
  await writeParquet(path, REVIEW_COLUMN_TYPES, rows);
  const folder = folderOf(Object.fromEntries(reviews.map((it, at) => [`${1_000 + at}.json`, JSON.stringify(it)])));
  expect((await readPaths([path])).reviews).toEqual(reviews);
  expect((await readPaths([folder])).reviews).toEqual(reviews);
});

test('JSON and XML of any shape give reviews or an InputError, and their counts add up', async () => {
  const key = fc.constantFrom(
    ...'reviews review entry feed data rating text comments product products details label pros id a1 constructor __proto__'.split(
      ' ',
    ),
  );
  const leaf = fc.constantFrom(1, 5, 0.5, 'It boils', '2024-03-14', '', null, true);
  const { tree } = fc.letrec((tie) => ({
    tree: fc.dictionary(key, tie('value'), { maxKeys: 4 }),
    value: fc.oneof({ maxDepth: 6 }, leaf, tie('tree'), fc.array(tie('value'), { maxLength: 3 })),
  }));
  const asXml = (value, tag) => {
    if (Array.isArray(value)) return value.map((entry) => asXml(entry, tag)).join('');
    const inner =
      value && typeof value === 'object' ? Object.entries(value).map(([it, field]) => asXml(field, it)) : [value];
    return `<${tag}>${inner.join('')}</${tag}>`;
  };
  await fc.assert(
    fc.asyncProperty(tree, async (value) => (await addsUp(JSON.stringify(value))) && addsUp(asXml(value, 'all'))),
    { seed: SEED, numRuns: 10 * RUNS },
  );
});

async function addsUp(content) {
  const result = await read(content).catch((error) => (isInputError(error) ? null : Promise.reject(error)));
  return result === null || result.read === result.reviews.length + result.rejects.length;
}

test('damaged files give reviews or an InputError, and their counts add up', async () => {
  const [reviews] = fc.sample(reviewsOf(without(/日|😀/)), { seed: SEED, numRuns: 1 });
  const written = await Promise.all(FORMS.map(([, write]) => write(reviews)));
  const samples = [...written, FIRST_STREAM, '__label__1 a: b\n__label__2 c: d\n'].map((it) => Buffer.from(it));
  const insertion = fc.oneof(
    fc.constantFrom(...PIECES, '\0', '\r', '[', '}', ':', '<', '>', '&', '</').map(Buffer.from),
    fc.uint8Array({ maxLength: 3 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), insertion), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...samples), edits, async (sample, changes) => {
      let bytes = sample;
      for (const [place, removed, added] of changes) {
        const at = place % (bytes.length + 1);
        bytes = Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
      }
      return addsUp(bytes);
    }),
    { seed: SEED, numRuns: 20 * RUNS },
  );
});
