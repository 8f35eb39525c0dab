import { join } from 'node:path';
import { DuckDbEngine } from '../../lib/hosts/local/storage/duckdb-engine';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { countMonth, monthsOf } from '../../lib/pipeline/count';
import { countsOf } from '../../lib/pipeline/merge/counts';
import { parseSettings } from '../../lib/pipeline/parse-settings';
import { prepareJob } from '../../lib/pipeline/prepare';
import { readSample, sampleMonth, sampleQuotas } from '../../lib/pipeline/sample';
import { runKeys } from '../../lib/workspace/run';
import { readTable } from '../../lib/workspace/tables/stored-tables';
import { aReview, tsvOf } from '../support/reviews';
import { mergedRun, reviewsOf } from '../support/stages';
import { folderOf, temporaryFolder } from '../support/temporary';

const keys = runKeys('r');
const review = (fields) => aReview({ product_id: 'P', star_rating: 4, review_body: 'The kettle works.', ...fields });

async function prepared(files, settings = {}) {
  const store = new FolderStore(join(temporaryFolder(), "a=b [x]* 'é'"));
  const run = await mergedRun(store, folderOf(files), { settings, run_id: 'r' });
  await new DuckDbEngine(store).run(await prepareJob(store, run));
  return { store, run, reviews: await reviewsOf(store, run), rows: (await countsOf(store, run)).rows };
}

test('drops repeats across files, keeps the copy with most votes, and accounts for every row', async () => {
  const first = review({ review_id: 'A', marketplace: 'US', total_votes: 1 });
  const { rows, reviews } = await prepared(
    {
      'a.tsv': tsvOf([first, review({ review_id: 'B', marketplace: 'UK' }), review({ review_id: 'C' })]),
      'b.tsv': `${tsvOf([{ ...first, total_votes: 9 }, first])}${'too\tmany\t'.repeat(20)}\n`,
    },
    { marketplace: 'us' },
  );
  expect(rows).toEqual({ read: 6, kept: 2, duplicates: 2, filtered: 1, rejected: 1 });
  expect(reviews).toMatchObject([
    { review_id: 'A', total_votes: 9, review_body_processed: 'kettle works' },
    { review_id: 'C' },
  ]);
});

test('keeps reviews of different products that were given one id, under ids of their own', async () => {
  const { reviews } = await prepared({
    'a.tsv': tsvOf([review({ review_id: 'AX' })]),
    'b.tsv': tsvOf([review({ review_id: 'AX', product_id: 'Q' })]),
  });
  expect(reviews.map((it) => it.review_id)).toEqual(['AX', 'AX~2']);
});

test('spells a category as most of its reviews do', async () => {
  const inCategory = (product_category, count) =>
    tsvOf(Array.from({ length: count }, () => review({ product_category })));
  const { reviews } = await prepared({ 'a.tsv': inCategory('home goods', 1), 'b.tsv': inCategory('Home_Goods', 2) });
  expect(new Set(reviews.map((it) => it.product_category))).toEqual(new Set(['Home_Goods']));
});

test('says so when the marketplace leaves nothing', async () => {
  await expect(prepared({ 'a.tsv': tsvOf([review({ marketplace: 'US' })]) }, { marketplace: 'DE' })).rejects.toThrow(
    /No review is of the marketplace "DE"/,
  );
});

describe('count and sample', () => {
  const january = Array.from({ length: 400 }, (_, i) =>
    review({ review_id: `J${1000 + i}`, review_date: '2022-01-05' }),
  );
  const others = [
    review({ review_id: 'FEB', review_date: '2022-02-01' }),
    ...['12345', '123456', 'x'.repeat(4999), 'x'.repeat(5000)].map((text) =>
      review({ review_id: `L${text.length}`, review_body: text }),
    ),
  ];
  let workspace;
  let counts;
  beforeAll(async () => {
    workspace = await prepared({ 'a.tsv': tsvOf([...january, ...others]) });
    counts = await Promise.all(
      (await monthsOf(workspace.store, workspace.run)).map((month) => countMonth(workspace.store, 'r', month)),
    );
  });

  async function sampleIds(given) {
    const settings = parseSettings(given);
    for (const quota of sampleQuotas(counts, settings)) await sampleMonth(workspace.store, 'r', settings, quota);
    return (await readSample(workspace.store, keys.sample)).map((it) => it.review_id);
  }

  test('counts each month, and the reviews with no date', () => {
    expect(counts).toEqual([
      { month: '2022-01', rows: 400 },
      { month: '2022-02', rows: 1 },
      { month: 'undated', rows: 4 },
    ]);
  });

  test('takes everything under the cap, but for bodies at or past the bounds', async () => {
    const ids = await sampleIds({});
    expect(ids).toHaveLength(403);
    expect(ids.filter((id) => id.startsWith('L')).sort()).toEqual(['L4999', 'L6']);
  });

  test('draws a share from all over the file, at least one a month, by the seed', async () => {
    const ids = await sampleIds({ sample: 0.1 });
    expect(ids).toHaveLength(42);
    expect(ids).toContain('FEB');
    expect(ids.filter((id) => id.startsWith('J') && id >= 'J1200').length).toBeGreaterThan(10);
    expect(await sampleIds({ sample: 0.1 })).toEqual(ids);
    expect(await sampleIds({ sample: 0.1, seed: 2 })).not.toEqual(ids);
  });

  test('a month of many reviews holds the text of few, and gives the sample that all of them would', async () => {
    const undated = Array.from({ length: 5000 }, (_, i) => review(i % 4 === 0 ? {} : { review_body: 'Good' }));
    const { store, run } = await prepared({ 'a.tsv': tsvOf(undated) }, { sampleCap: 100, seed: 3 });
    const counted = await countMonth(store, 'r', 'undated');
    await sampleMonth(store, 'r', run.settings, sampleQuotas([counted], run.settings)[0]);

    const texts = await readTable(store, [keys.months], { sql: 'FROM stored WHERE review_body IS NOT NULL' });
    const lowest = await readTable(store, [keys.shards], {
      sql: `SELECT review_id FROM stored WHERE review_body <> 'Good' ORDER BY md5_number('3:' || review_id) LIMIT 100`,
    });
    expect(counted.rows).toBe(5000);
    expect(texts.length).toBeLessThan(300);
    expect(await readSample(store, keys.sample)).toMatchObject(lowest);
  });

  test('keeps to the cap', async () => {
    expect(await sampleIds({ sampleCap: 100 })).toHaveLength(100);
  });
});
