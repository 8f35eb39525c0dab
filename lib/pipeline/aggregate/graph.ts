import { bucketDigits } from '../../analysis/graph/buckets';
import type { ObjectStore, SqlJob, SqlStep } from '../../workspace/ports';
import { PRODUCT_COLUMNS } from '../../workspace/product-table';
import { runKeys, stagedRows } from '../../workspace/run';
import { SCORE_COLUMNS } from '../../workspace/score-table';
import { parquetKeys, writeTable } from '../../workspace/tables/stored-tables';
import type { Run } from '../run';

export interface GraphOptions {
  /** Whether to write Neptune's load files too. They take far more room than the graph's Parquet. */
  loadFiles?: boolean;
}

const LOAD_FILES = ['customers', 'reviews', 'products', 'categories', 'facts', 'predicted', 'similar'];

/** Holds the load files and nothing else, since Neptune loads all that is under a prefix. */
export const loadFilesPrefix = (runId: string): string => `${runKeys(runId).root}neptune/`;

/** The part of the aggregate job that links products, and stores the graph in buckets for look-ups. */
export async function graphJob(store: ObjectStore, run: Run, { loadFiles }: GraphOptions = {}): Promise<SqlJob> {
  const keys = runKeys(run.run_id);
  const settings = `${keys.work}graph-settings.parquet`;
  await writeTable(store, settings, { bucket_digits: 'INTEGER' }, (add) =>
    add({ bucket_digits: bucketDigits(stagedRows(run.files)) }),
  );
  /** The empty file gives a table its columns where no shard was analyzed. */
  const analyzed = async (name: string, columns: Parameters<typeof writeTable<string>>[2]): Promise<string[]> => {
    const empty = `${keys.work}empty-${name}.parquet`;
    await writeTable(store, empty, columns, () => {});
    return [empty, ...(await parquetKeys(store, [keys.table(name)]))];
  };
  const bucketed = (name: string): SqlStep => ({ name, output: { prefix: keys.table(name), partitionBy: 'bucket' } });
  const loadFile = (name: string): SqlStep => ({
    name: `neptune_${name}`,
    output: { prefix: `${loadFilesPrefix(run.run_id)}${name}/`, format: 'csv' },
  });
  return {
    inputs: {
      reviews: [keys.reviews],
      graph_settings: [settings],
      products: await analyzed('products', PRODUCT_COLUMNS),
      scores: await analyzed('scores', SCORE_COLUMNS),
    },
    steps: [
      { ...bucketed('graph_products'), keep: true },
      bucketed('graph_customers'),
      { ...bucketed('graph_predictions'), keep: true },
      { name: 'graph_disputed', output: { prefix: keys.table('graph_disputed') } },
      { name: 'graph_nodes', keep: true },
      { name: 'graph_histories', keep: true },
      { name: 'graph_by_reviewers' },
      { name: 'graph_keywords', keep: true },
      { name: 'graph_by_words' },
      { name: 'graph_direct', keep: true },
      { name: 'graph_links', keep: true },
      bucketed('graph_similar'),
      ...(loadFiles ? LOAD_FILES.map(loadFile) : []),
    ],
  };
}

/** Writes the load files of a finished run, and leaves its tables as they are. */
export async function loadFilesJob(store: ObjectStore, run: Run): Promise<SqlJob> {
  const { inputs, steps } = await graphJob(store, run, { loadFiles: true });
  return {
    inputs,
    steps: steps.map((step) => (step.output?.format === 'csv' ? step : { ...step, output: undefined })),
  };
}
