import type { ProductReview } from '../reviews/review';
import { ANALYZED_COLUMNS } from '../reviews/review';
import { groupBy } from '../support/collections';
import { sum } from '../support/numbers';
import { readDocument } from '../workspace/documents';
import type { ObjectStore, StoredObject } from '../workspace/ports';
import { runKeys } from '../workspace/run';
import { scanReviews } from '../workspace/tables/review-scan';
import { copyTable } from '../workspace/tables/stored-tables';
import type { MonthCount } from './count';
import { trains } from './decide/stage';
import type { RunSettings } from './settings';
import type { MapStage } from './stage';

export const sampleStage: MapStage<MonthCount, void> = {
  name: 'sample',
  on: 'lambda-map',
  unit: 'reviews',
  isNeeded: trains,
  async plan({ store, run }) {
    const { months } = await readDocument<{ months: MonthCount[] }>(store, runKeys(run.run_id).counts);
    const quotas = sampleQuotas(months, run.settings);
    return { items: quotas, total: sum(quotas.map(({ rows }) => rows)) };
  },
  each: (quota, { store, request, advance }) =>
    sampleMonth(store, request.run_id, request.settings, quota).then(() => advance(quota.rows)),
};

/** How many rows to draw from each month: the same share of each, and at least one. */
export function sampleQuotas(counts: MonthCount[], { sample, sampleCap }: RunSettings): MonthCount[] {
  const share = sample ?? Math.min(1, sampleCap / sum(counts.map(({ rows }) => rows)));
  return counts.map(({ month, rows }) => ({ month, rows: Math.max(1, Math.floor(rows * share + 1e-9)) }));
}

/** A draw that depends on the seed and the review alone, not on any file's order. */
const DRAW = `md5_number(concat($seed, ':', review_id))`;

/** Of a month's files, what is read at once: well within a Lambda's disk. */
const BATCH_BYTES = 2 ** 31;

/** Draws a month's quota at random from its reviews of a length fit for training. */
export async function sampleMonth(
  store: ObjectStore,
  runId: string,
  { seed, minBodyLength, maxBodyLength }: RunSettings,
  { month, rows }: MonthCount,
  batchBytes = BATCH_BYTES,
): Promise<void> {
  const keys = runKeys(runId);
  const sql = `
    SELECT ${ANALYZED_COLUMNS.join(', ')}
    FROM stored
    WHERE length(review_body) > $minBodyLength AND length(review_body) < $maxBodyLength
    ORDER BY ${DRAW} LIMIT $rows`;
  const query = { sql, parameters: { seed: String(seed), minBodyLength, maxBodyLength, rows } };

  const batches = batchesOf(await store.list(keys.month(month)), batchBytes);
  // The lowest draws of a month are among the lowest of each batch.
  const parts = batches.length > 1 ? batches.map((_, i) => `${keys.work}sample-parts/${month}-${i}.parquet`) : null;
  for (const [i, part] of (parts ?? []).entries()) await copyTable(store, batches[i], query, part);
  await copyTable(store, parts ?? batches[0], query, `${keys.sample}${month}.parquet`);
}

function batchesOf(files: StoredObject[], batchBytes: number): string[][] {
  let bytes = 0;
  const batchOf = ({ size }: StoredObject): number => {
    bytes += size;
    return Math.floor((bytes - size) / batchBytes);
  };
  const parquet = files.filter(({ key }) => key.endsWith('.parquet'));
  return Array.from(groupBy(parquet, batchOf).values(), (batch) => batch.map(({ key }) => key));
}

/** The sample under a prefix, month by month in the order drawn. */
export async function readSample(store: ObjectStore, prefix: string): Promise<ProductReview[]> {
  const sample: ProductReview[] = [];
  await scanReviews(store, prefix, 'FROM stored', (reviews) => sample.push(...reviews));
  return sample;
}
