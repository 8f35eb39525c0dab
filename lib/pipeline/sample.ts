import type { ProductReview } from '../reviews/review';
import { ANALYZED_COLUMNS } from '../reviews/review';
import { sum } from '../support/numbers';
import { readDocument } from '../workspace/documents';
import type { ObjectStore } from '../workspace/ports';
import { runKeys } from '../workspace/run';
import type { JobBuilder } from '../workspace/tables/job-builder';
import { scanReviews } from '../workspace/tables/review-scan';
import { sqlNamed } from '../workspace/tables/sql-files';
import { copyTable, writeTable } from '../workspace/tables/stored-tables';
import type { MonthCount } from './count';
import { sampledShare } from './decide/rules';
import { trains } from './decide/stage';
import type { Run } from './run';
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

/** The part of the prepare job that lays out the reviews by month. */
export async function addMonths(job: JobBuilder, store: ObjectStore, run: Run, reviews: number): Promise<void> {
  const { work, months } = runKeys(run.run_id);
  const { seed, minBodyLength, maxBodyLength } = run.settings;
  const key = `${work}sampling.parquet`;
  await writeTable(store, key, { seed: 'VARCHAR', share: 'DOUBLE', min_length: 'BIGINT', max_length: 'BIGINT' }, [
    {
      seed: String(seed),
      share: sampledShare(reviews, run.settings),
      min_length: minBodyLength,
      max_length: maxBodyLength,
    },
  ]);
  job.input('sampling', [key]);
  job.step('draws');
  job.step('month_cuts', { keep: true });
  const columns_if_near = ANALYZED_COLUMNS.map((name) => `CASE WHEN is_near THEN ${name} END AS ${name}`).join(', ');
  job.step('reviews_by_month', {
    sql: sqlNamed('reviews_by_month', { columns_if_near }),
    output: { prefix: months, partitionBy: 'month', readOnce: true },
  });
}

/** How many rows to draw from each month: the same share of each, and at least one. */
export function sampleQuotas(counts: MonthCount[], settings: RunSettings): MonthCount[] {
  const share = sampledShare(sum(counts.map(({ rows }) => rows)), settings);
  return counts.map(({ month, rows }) => ({ month, rows: Math.max(1, Math.floor(rows * share + 1e-9)) }));
}

/** A draw that depends on the seed and the review alone, not on any file's order. */
const DRAW = `md5_number(concat($seed, ':', review_id))`;

/** Draws a month's quota at random from its reviews of a length fit for training. */
export function sampleMonth(
  store: ObjectStore,
  runId: string,
  { seed }: RunSettings,
  { month, rows }: MonthCount,
): Promise<void> {
  const keys = runKeys(runId);
  const sql = `SELECT ${ANALYZED_COLUMNS.join(', ')} FROM stored WHERE review_id IS NOT NULL ORDER BY ${DRAW} LIMIT $rows`;
  const query = { sql, parameters: { seed: String(seed), rows } };
  return copyTable(store, [keys.month(month)], query, `${keys.sample}${month}.parquet`);
}

/** The sample under a prefix, month by month in the order drawn. */
export async function readSample(store: ObjectStore, prefix: string): Promise<ProductReview[]> {
  const sample: ProductReview[] = [];
  await scanReviews(store, prefix, 'FROM stored', (reviews) => sample.push(...reviews));
  return sample;
}
