import { readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { findInputFiles } from '../../lib/hosts/local/input/input-files';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { ingest } from '../../lib/pipeline/ingest/stage';
import { DERIVED_COLUMNS, STAGED_REVIEW_COLUMNS } from '../../lib/workspace/staged-file';
import { fileList, PARQUET_FILES, withDatabase } from '../../lib/workspace/tables/database';
import { EncodedRows } from '../../lib/workspace/tables/encoded-rows';
import { writeParquet } from '../../lib/workspace/tables/parquet-writer';
import { jsonLines, reviewops } from '../support/cli';
import { folderOf, temporaryFile, temporaryFolder } from '../support/temporary';
import { lines, readPaths } from './support';

const ODD = `it's "odd" [é]*?`;
const CSV = lines('sku,stars,text,date', 'P1,5,The kettle boils!,2021-03-04', 'P1,9,Bad row,', 'P2,1,,');

async function staging(content, store = new FolderStore(join(temporaryFolder(), ODD))) {
  const [file] = await findInputFiles([temporaryFile('reviews.csv', content)]);
  return { store, file };
}

function query(store, keys, select = '*') {
  return withDatabase(async (connection) => {
    const files = fileList(keys.map((key) => store.locate(key)));
    return (await connection.runAndReadAll(`SELECT ${select} FROM ${PARQUET_FILES}`, { files })).getRowObjectsJson();
  });
}

describe('ingest', () => {
  test('stages reviews and rejects, and accounts for every row and byte', async () => {
    const { store, file } = await staging(CSV);
    let bytes = 0;
    const staged = await ingest(store, file, {}, (amount) => {
      bytes += amount;
    });
    const rows = await query(store, staged.review_keys);
    expect(Object.keys(rows[0])).toEqual([
      ...Object.keys(STAGED_REVIEW_COLUMNS),
      ...Object.keys(DERIVED_COLUMNS.types),
    ]);
    expect(rows).toMatchObject([
      { review_date: '2021-03-04', review_body_processed: 'kettle boils', source_id: staged.id, source_row: '0' },
      { product_id: 'P2', star_rating: 1, review_body: null, review_body_processed: null, source_row: '1' },
    ]);
    expect(jsonLines(String(await store.read(staged.rejects_key)))).toMatchObject([{ file: 'reviews.csv', line: 3 }]);
    expect([staged.read, staged.rejected, bytes]).toEqual([3, 1, file.size]);
  });

  test('stages a file once for each content and options, and again when a part is lost', async () => {
    const { store, file } = await staging(CSV);
    const first = await ingest(store, file, {});
    const writes = jest.spyOn(store, 'writeFile');
    expect(await ingest(store, (await staging(CSV)).file, { category: undefined })).toEqual(first);
    expect(writes).not.toHaveBeenCalled();

    expect((await ingest(store, file, { category: 'Toys' })).id).not.toBe(first.id);
    expect((await ingest(store, (await staging(CSV.replace('5', '4'))).file, {})).id).not.toBe(first.id);
    await store.remove(first.review_keys[0]);
    expect(await query(store, (await ingest(store, file, {})).review_keys)).toHaveLength(2);
  });

  test('writes a large file in parts, long rows and all', async () => {
    const { store, file } = await staging(`stars,sku,product_title\n${`5,P1,${'x'.repeat(3 * 2 ** 20)}\n`.repeat(10)}`);
    const { review_keys } = await ingest(store, file, {});
    expect(review_keys).toHaveLength(2);
    expect(await query(store, review_keys, 'sum(length(product_title))::INTEGER AS n')).toEqual([{ n: 30 * 2 ** 20 }]);
  });

  test('stages metadata as products, and a stray as nothing', async () => {
    const { store, file } = await staging('asin,title,category\nB1,Kettle,Kitchen\n');
    const { product_keys, read } = await ingest(store, file, {});
    expect(read).toBe(0);
    expect(await query(store, product_keys)).toEqual([
      { product_id: 'B1', product_title: 'Kettle', product_category: 'Kitchen' },
    ]);
    const stray = await ingest(store, (await staging('Notes')).file, {});
    expect(stray).toMatchObject({ review_keys: [], passed_over: expect.any(String) });
  });

  test('leaves no manifest when the file is cut off or the disk is full', async () => {
    const { store, file } = await staging(gzipSync(CSV).subarray(0, -5));
    await expect(ingest(store, file, {})).rejects.toThrow('cut off');
    jest.spyOn(store, 'writeFile').mockRejectedValue(new Error('no space left'));
    await expect(ingest(store, (await staging('stars\n5\n')).file, {})).rejects.toThrow('no space left');
    expect(await store.list('staged/')).toEqual([]);
  });
});

describe('input files', () => {
  test('are found once each and in order, without hidden files or a workspace', async () => {
    const folder = folderOf({ b: CSV, 'a/c': CSV, '.hidden': CSV, 'work/workspace.json': '{}', 'work/d': CSV });
    symlinkSync(folder, join(folder, 'circle'));
    const files = await findInputFiles([folder, join(folder, 'b')]);
    expect(files.map(({ name }) => name)).toEqual(['a/c', 'b'].map((name) => `${basename(folder)}/${name}`));
    await expect(findInputFiles([join(folder, 'gone')])).rejects.toThrow(/gone does not exist/);
  });

  test('that each hold one review count as one, and equal short reviews stay apart', async () => {
    const files = Array.from({ length: 30 }, (_, at) => [`${at}.json`, '{"stars": 5, "text": "Love it"}']);
    const folder = folderOf({ ...Object.fromEntries(files), '15-settings.json': '{"theme": "dark"}' });
    const { reviews, files: reports } = await readPaths([folder]);
    expect(new Set(reviews.map((review) => review.review_id)).size).toBe(30);
    expect(reports).toMatchObject([{ read: 30, warnings: [expect.stringContaining('15-settings.json')] }]);
  });

  test('in Parquet take columns from their folders, and are refused when cut off', async () => {
    const path = temporaryFile(`product_category=Home%20Goods/${ODD}`, '');
    await writeParquet(path, { stars: 'INTEGER', date: 'DATE' }, new EncodedRows().add([4, '2021-03-04']));
    const { reviews } = await readPaths([path]);
    expect(reviews).toMatchObject([{ product_category: 'Home Goods', star_rating: 4, review_date: '2021-03-04' }]);
    truncateSync(path, readFileSync(path).length - 9);
    await expect(readPaths([path])).rejects.toThrow('cut off');
  });
});

describe('reviewops inspect', () => {
  const folder = folderOf({ [`${ODD}.csv`]: CSV, 'notes.txt': 'Exported in May' });

  test('shows the format, mapping, counts, rejects and strays', () => {
    const { stdout } = reviewops(['inspect', folder]);
    for (const part of ['comma-separated, UTF-8', '<- sku', '3 rows read, 1 rejected', 'line 3', 'notes.txt']) {
      expect(stdout).toContain(part);
    }
    const inspection = JSON.parse(reviewops(['inspect', folder, '--json']).stdout);
    expect(inspection).toMatchObject({
      read: 3,
      rejected: 1,
      star_sum: 6,
      files: [{ mapping: { review_body: 'text' } }],
    });
  });

  test('prints only rows on standard output with --rows', () => {
    const { stdout, stderr } = reviewops(['inspect', folder, '--rows', '--category', 'Toys']);
    expect(jsonLines(stdout)).toMatchObject([{ product_id: 'P1', product_category: 'Toys' }, { product_id: 'P2' }]);
    expect(stderr).toContain('line 3');
  });

  test('exits with 2 when there are no reviews', () => {
    expect(reviewops(['inspect', join(folder, 'notes.txt')])).toMatchObject({ status: 2, stdout: '' });
  });
});
