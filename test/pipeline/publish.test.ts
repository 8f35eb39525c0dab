import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { writeFindings } from '../../lib/pipeline/publish/files';
import { seededRandom, shuffle } from '../../lib/support/random';
import { runKeys } from '../../lib/workspace/run';
import { bestFindings, placesOf, readFindingsAt } from '../../lib/workspace/stored-findings';
import { streamQuery, writeTable } from '../../lib/workspace/tables/stored-tables';
import { jsonLines } from '../support/cli';
import { temporaryFolder } from '../support/temporary';
import { aFinding } from '../web/factories';

test('of more findings than are held at once, the files have all and the report the best, with their products', async () => {
  const store = new FolderStore(temporaryFolder());
  // Pairs have one score, so that the id decides.
  const ranked = Array.from({ length: 3500 }, (_, i) => ({
    ...aFinding('rating_decline'),
    id: `F${1000 + i}`,
    product_id: `P${i}`,
    score: 1 - Math.floor(i / 2) / 3500,
  }));
  const idsOf = (findings) => findings.map(({ id }) => id);

  const { counts, top, products } = await writeFindings(store, 'r', async (visit) => {
    for (const finding of shuffle([...ranked], seededRandom(1))) visit(finding, { product_id: finding.product_id });
  });

  const [lines, csv] = await Promise.all(
    [runKeys('r').findings, runKeys('r').findingsCsv].map((key) => store.read(key)),
  );
  expect(idsOf(jsonLines(String(lines)))).toEqual(idsOf(ranked));
  expect(String(csv).match(/F\d{4}/g)).toEqual(idsOf(ranked));
  expect(counts).toMatchObject({ rating_decline: 3500, urgent_report: 0 });
  expect(top).toEqual(ranked.slice(0, 1500));
  expect(products).toEqual(top.map(({ product_id }) => ({ product_id })));
});

test('a table that is read a few files at a time has the same rows, and its overlay is fetched once', async () => {
  const store = new FolderStore(temporaryFolder());
  const columns = { id: 'INTEGER', text: 'VARCHAR' };
  for (const id of [0, 1, 2, 3, 4]) await writeTable(store, `base/${id}.parquet`, columns, [{ id, text: 'old' }]);
  await writeTable(store, 'overlay/0.parquet', { ...columns, is_present: 'BOOLEAN' }, [
    { id: 0, text: 'new', is_present: true },
    { id: 3, text: null, is_present: false },
  ]);
  const table = { base: ['base/'], overlay: { prefix: 'overlay/', key: 'id' } };
  const fetching = jest.spyOn(store, 'withFiles');
  const rows = [];

  await streamQuery(
    store,
    table,
    { sql: 'FROM stored', filesAtOnce: 2 },
    (chunk) => void rows.push(...chunk.getRows()),
  );

  expect(rows.sort().map(String)).toEqual(['0,new', '1,old', '2,old', '4,old']);
  expect(fetching.mock.calls.map(([keys]) => keys.length)).toEqual([1, 2, 2, 1]);
});

test('findings are read by their places, which a run of format 1 gets from its lines', async () => {
  const store = new FolderStore(temporaryFolder());
  const ranked = Array.from({ length: 40 }, (_, i) => ({
    ...aFinding('rating_decline'),
    id: `F${i}`,
    reason: 'Café 😀\u2028'.repeat(5000),
    score: 1 - i / 40,
  }));
  await writeFindings(store, 'r', async (visit) => {
    for (const finding of ranked) visit(finding, {});
  });
  const fetching = jest.spyOn(store, 'readRange');

  const places = await placesOf(store, 'r', (_, rank) => [0, 2, 39].includes(rank));

  expect(await readFindingsAt(store, 'r', places)).toMatchObject([0, 2, 39].map((rank) => ranked[rank]));
  expect(fetching).toHaveBeenCalledTimes(2);
  expect(await bestFindings(store, 'r', 2, new Set(['F9', 'F5', 'F7']))).toMatchObject([{ id: 'F5' }, { id: 'F7' }]);
  const indexed = await placesOf(store, 'r');
  await store.remove(runKeys('r').findingPlaces);
  expect(await placesOf(store, 'r')).toEqual(indexed);
});
