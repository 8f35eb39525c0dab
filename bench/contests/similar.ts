import { writeFileSync } from 'node:fs';
import { MOST_ANSWERS } from '../../lib/analysis/graph/questions';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import type { Review } from '../../lib/reviews/review';
import { groupBy, highest } from '../../lib/support/collections';
import { hashText } from '../../lib/support/hash';
import { compareText, ratio } from '../../lib/support/numbers';
import { readNeighbours } from '../../lib/workspace/parquet-graph';
import { RunTables } from '../../lib/workspace/run-tables';
import type { Contest } from '../arena';
import { allReviews, TSV_HEADER, tsvLine } from '../catalog';

const SUGGESTED = 10;

const productOf = (review: Review): string => review.product_id ?? '';

/** How often each customer's last product, which the run never sees, is among those most like their others. */
export const similar: Contest = async (arena) => {
  const reviews = (await allReviews(arena.data('formats/instruments.csv.zip'))).sort(
    (a, b) => compareText(a.review_date ?? '', b.review_date ?? '') || hashText(a.review_id) - hashText(b.review_id),
  );
  const histories = [...groupBy(reviews, (review) => review.customer_id).values()];
  const earlier = histories.flatMap((history) => history.slice(0, -1));
  writeFileSync(arena.path('earlier.tsv'), TSV_HEADER + earlier.map(tsvLine).join(''));
  const { run_id } = JSON.parse((await arena.fresh(['run', arena.path('earlier.tsv'), '--encoder', 'none'])).stdout);
  const [store, products] = [new FolderStore(arena.workspace), groupBy(earlier, productOf)];
  const neighbours = await readNeighbours(
    store,
    await RunTables.open(store, run_id),
    [...products.keys()],
    MOST_ANSWERS,
  );

  const hitRate = (scoresFor: (known: string[]) => Iterable<[string, number]>): number => {
    const hits = histories.filter((history) => {
      const known = history.slice(0, -1).map(productOf);
      const fresh = [...scoresFor(known)].filter(([id]) => !known.includes(id));
      return highest(fresh, SUGGESTED, ([, score]) => score).some(([id]) => id === history.at(-1)?.product_id);
    });
    return hits.length / histories.length;
  };
  const ours = hitRate((known) => {
    const totals = new Map<string, number>();
    for (const { product_id, score } of known.flatMap((id) => neighbours.get(id) ?? [])) {
      totals.set(product_id, (totals.get(product_id) ?? 0) + score);
    }
    return totals;
  });
  const popular = hitRate(() => Array.from(products, ([id, own]) => [id, own.length]));
  const results = [
    { who: 'similar products', quality: { hit_rate: ours } },
    { who: 'the most reviewed', quality: { hit_rate: popular } },
  ];
  return [
    {
      work: `The next product of ${histories.length} customers`,
      results,
      ratios: { 'times as often': ratio(ours, popular) },
    },
  ];
};
