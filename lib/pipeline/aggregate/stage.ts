import type { ObjectStore, SqlJob } from '../../workspace/ports';
import { runKeys } from '../../workspace/run';
import { WAREHOUSE_TABLE_NAMES } from '../../workspace/warehouse-tables';
import type { Run } from '../run';
import type { SqlStage } from '../stage';
import { type GraphOptions, graphJob } from './graph';
import { vineJob } from './vine';

export const aggregateStage: SqlStage = {
  name: 'aggregate',
  on: 'glue',
  job: ({ store, run, hasNeptune }) => aggregateJobOf(store, run, { loadFiles: hasNeptune }),
};

/** The job that sums a run's reviews into the tables under `runs/<id>/tables/`. */
export async function aggregateJobOf(store: ObjectStore, run: Run, options?: GraphOptions): Promise<SqlJob> {
  const keys = runKeys(run.run_id);
  const vine = await vineJob(store, run);
  const graph = await graphJob(store, run, options);
  const tables = ['profile', 'totals', ...WAREHOUSE_TABLE_NAMES];
  return {
    inputs: { reviews: [keys.reviews], ...vine.inputs, ...graph.inputs },
    steps: [...tables.map((name) => ({ name, output: { prefix: keys.table(name) } })), ...vine.steps, ...graph.steps],
  };
}
