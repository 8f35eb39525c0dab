import { writeFileSync } from 'node:fs';
import { findReviews, indexedRun } from '../../lib/hosts/local/search/find-reviews';
import { indexPath } from '../../lib/hosts/local/search/index-schema';
import { indexReviews } from '../../lib/hosts/local/search/index-writer';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { wordsOf } from '../../lib/search/finder';
import { parquetReviews } from '../../lib/search/parquet-reviews';
import { inputFolder, tabledRun } from '../support/stages';
import { temporaryFolder } from '../support/temporary';

const store = new FolderStore(temporaryFolder());
const ALL = { offset: 0, limit: 50 };

const review = (review_id, review_body, review_date, star_rating, more) => ({
  review_id,
  product_id: 'A',
  review_body,
  review_date,
  star_rating,
  ...more,
});

const REVIEWS = [
  review('mold', 'Mold grew under the lid.', '2024-01-05', 1, { size: 'Large', review_headline: 'Damp' }),
  review('moldy', 'It came MOLDY and hot🥵.', '2024-02-29', 2, { product_id: 'B', product_category: 'Bath' }),
  review('hotel', 'Like the one in our hotel, "AND" NOT worse.', '2024-03-01', 5, { size: 'Small' }),
  review('old', 'Crème brûlée stays hot in it.', '1969-07-20', 4),
  review('undated', 'The lid smolders. 蓋にカビが生えた', null, 1),
];

const QUERIES = [
  [{}, 'hotel moldy mold old undated'],
  [{ q: 'mold' }, 'moldy mold'],
  [{ q: 'hot' }, 'moldy old'],
  [{ q: 'lid MOLD' }, 'mold'],
  [{ q: 'CRÈME' }, 'old'],
  [{ q: 'カビ' }, 'undated'],
  [{ q: '"and" NOT* (' }, 'hotel'],
  [{ product_id: 'B' }, 'moldy'],
  [{ category: 'Bath' }, 'moldy'],
  [{ theme_id: 'Damp' }, 'mold'],
  [{ theme_id: 'Damp', sentiment: 'negative' }, 'mold'],
  [{ theme_id: 'Damp', sentiment: 'positive' }, ''],
  [{ stars: [1, 2], since: '2024-02-29' }, 'moldy'],
  [{ until: '2024-02-29' }, 'moldy mold old'],
  [{ attribute: ['size', 'Large'] }, 'mold'],
  [{ ids: ['old', 'mold', 'other'], q: 'lid' }, 'mold'],
  [{ ids: [] }, ''],
  [{ theme_id: "x' OR '1'='1" }, ''],
];

async function idsFound(find, runId, { q = '', ...query }, page = ALL) {
  const { total, reviews } = await find(runId, { ...query, words: wordsOf(q) }, page);
  return [total, reviews.map(({ review_id }) => review_id).join(' ')];
}

const viaIndex = (...args) => findReviews(store.root, ...args);
let first;

beforeAll(async () => {
  first = await tabledRun(store, inputFolder({ 'a.jsonl': REVIEWS }), { run_id: 'run-1' });
  await indexReviews(store.root, 'run-1');
});

describe.each([
  ['Parquet', parquetReviews(store).find],
  ['the index', viaIndex],
])('%s', (_, find) => {
  test.each(QUERIES)('finds %j', async (query, ids) => {
    expect(await idsFound(find, 'run-1', query)).toEqual([ids.split(' ').filter(Boolean).length, ids]);
  });

  test('pages, also past the end', async () => {
    expect(await idsFound(find, 'run-1', {}, { offset: 1, limit: 2 })).toEqual([5, 'moldy mold']);
    expect(await idsFound(find, 'run-1', {}, { offset: 9, limit: 2 })).toEqual([5, '']);
  });
});

test('the index takes in an edit and a new review; until then only a server is answered by it; a damaged one is passed over', async () => {
  const later = [
    review('mold', 'They sent a clean one.', '2024-01-05', 4),
    review('new', 'Mold again.', '2024-04-01', 1),
  ];
  await tabledRun(store, inputFolder({ 'b.jsonl': later }), { run_id: 'run-2', previous: first });
  const mold = (find = viaIndex) => idsFound(find, 'run-2', { q: 'mold' });

  expect(await mold((...args) => viaIndex(...args, true))).toEqual([2, 'moldy mold']);
  expect(await mold()).toEqual([2, 'new moldy']);
  await indexReviews(store.root, 'run-2');
  expect([indexedRun(store.root), await mold()]).toEqual(['run-2', [2, 'new moldy']]);

  await store.remove('search/');
  await store.write('search/index.sqlite', '');
  writeFileSync(
    indexPath(store.root),
    'not a database, and long enough to have a header of one hundred bytes'.repeat(3),
  );
  expect(await mold()).toEqual([2, 'new moldy']);
});
