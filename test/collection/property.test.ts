import fc from 'fast-check';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { seededRandom, shuffle } from '../../lib/support/random';
import { json } from '../support/cli';
import { temporaryFolder } from '../support/temporary';
import { copyOf, expectSameResults, fileOf, resultsOf, reviewsIn, shop } from './support';

const [first, later] = [shop.filter((_, i) => i % 6 !== 0), shop.filter((_, i) => i % 6 === 0)];
const some = (from, count) => first.filter((_, i) => i % 37 === from).slice(0, count);

/** Rows that are hard to add. Equal anonymous rows come together, since only within a file do they count twice. */
const awkward = [
  ...some(1, 8).map((it) => [
    { ...it, star_rating: 1, review_body: 'It broke after all.', updated_date: '2026-01-02' },
  ]),
  ...some(1, 4).map((it) => [{ ...it, star_rating: 3, review_body: 'They sent another.', updated_date: '2026-01-03' }]),
  ...some(2, 8).map((it) => [{ ...it, helpful_votes: 90, total_votes: 99 }]),
  ...some(3, 4).map((it) => [{ ...it, product_id: 'A-TWIN', product_parent: null, product_title: 'Twin' }]),
  ...some(4, 4).map((it) => [
    { ...it, review_id: `${it.review_id}-none`, product_id: null, product_parent: null, product_title: null },
  ]),
  // As a product's oldest review, one of another family moves it to another fold.
  ...some(5, 4).map((it, i) => [
    { ...it, review_id: `${it.review_id}-late`, review_date: '2001-01-01', product_parent: `F${i}` },
  ]),
  ...some(6, 3).map((it) => [
    { ...it, review_id: `${it.review_id}-case`, product_category: it.product_category.toUpperCase() },
  ]),
  ...some(7, 3).map((it) =>
    Array(3).fill({ ...it, review_id: null, customer_id: null, review_headline: null, review_body: 'Fine' }),
  ),
];
const units = [...later.map((review) => [review]), ...awkward];

const pinned = temporaryFolder();
let expected;

beforeAll(async () => {
  json(pinned, 'run', fileOf(first));
  const once = copyOf(pinned);
  json(once, 'run', fileOf([...first, ...units.flat()]), '--keep-models');
  expected = { ...(await resultsOf(new FolderStore(once))), reviews: await reviewsIn(once) };
  expect(new Set(String(expected.findings).match(/"kind":"\w+"/g)).size).toBeGreaterThan(2);
});

test('any way of splitting, overlapping and ordering the reviews into adds gives the results of one run', async () => {
  const layered = [];
  const ways = fc.record({
    seed: fc.nat(),
    adds: fc.integer({ min: 2, max: 4 }),
    overlap: fc.constantFrom(0, 0.3, 0.8),
  });

  await fc.assert(
    fc.asyncProperty(ways, async ({ seed, adds, overlap }) => {
      const random = seededRandom(seed);
      const homes = units.map(() => Math.floor(adds * random()));
      const workspace = copyOf(pinned);
      for (let add = 0; add < adds; add++) {
        const chosen = units.filter((_, i) => homes[i] === add || random() < overlap).flat();
        const rows = [...chosen, ...first.filter(() => random() < overlap / 4)];
        const shuffled = Array.from(shuffle(Int32Array.from(rows.keys()), random), (i) => rows[i]);
        const summary = json(workspace, 'add', fileOf(shuffled), '--threads', String(1 + (add % 2)));
        layered.push(summary.similar_products.reviews_since > 0);
      }
      expectSameResults(
        { ...(await resultsOf(new FolderStore(workspace))), reviews: await reviewsIn(workspace) },
        expected,
      );
    }),
    { seed: 12, numRuns: Number(process.env.PROPERTY_RUNS ?? 4), endOnFailure: true },
  );

  // Otherwise the adds worked on every product, and prove nothing.
  expect(layered).not.toContain(false);
}, 3_600_000);
