import { environment, planItems, type RunEvent, stepHandler, workspace } from '../lib/hosts/aws/lambda';
import { trainingArchive, unpackInto } from '../lib/hosts/aws/models/model-archive';
import { type GlueJobRun, submitJob } from '../lib/hosts/aws/runs/glue-job';
import { loadRequest } from '../lib/hosts/aws/runs/run-request';
import { Staging } from '../lib/hosts/aws/runs/staging';
import { inParallel } from '../lib/hosts/aws/sdk/in-parallel';
import { scratchKeys } from '../lib/hosts/aws/storage/keys';
import { aggregateJobOf } from '../lib/pipeline/aggregate/stage';
import { type MonthCount, monthsOf } from '../lib/pipeline/count';
import { prepareJob } from '../lib/pipeline/prepare';
import { sampleQuotas } from '../lib/pipeline/sample';
import { range } from '../lib/support/numbers';
import { readDocument, writeDocument } from '../lib/workspace/documents';
import type { SqlJob } from '../lib/workspace/ports';
import { loadRun, planRun, type Run, runKeys } from '../lib/workspace/run';

const store = workspace();

const submit = (run: Run, stage: string, job: SqlJob): Promise<GlueJobRun> =>
  submitJob(store, run, stage, job, Number(environment('MAX_GLUE_WORKERS')));

/** The work between stages: each step gathers what the last stage left and lays out the next one's. */
export const handler = stepHandler({
  async prepare({ run_id }: RunEvent) {
    const { started_at, settings } = await loadRequest(store, run_id);
    const staged = await new Staging(store, run_id, environment('READER')).gather();
    const run = await planRun(store, { run_id, started_at, settings, synthetic: false, ...staged });
    return submit(run, 'prepare', await prepareJob(store, run));
  },

  async count({ run_id }: RunEvent) {
    return planItems(run_id, 'count', await monthsOf(store, await loadRun(store, run_id)));
  },

  async sample({ run_id }: RunEvent) {
    const months = await inParallel(await store.list(scratchKeys(run_id).counts), async ({ key }) => {
      const { month, rows } = await readDocument<MonthCount>(store, key);
      return { month, rows };
    });
    await writeDocument(store, runKeys(run_id).counts, { months });
    return planItems(run_id, 'sample', sampleQuotas(months, (await loadRequest(store, run_id)).settings));
  },

  async keepModels({ run_id }: RunEvent) {
    await unpackInto(store, await trainingArchive(store, scratchKeys(run_id).training));
  },

  async analyze({ run_id }: RunEvent) {
    return planItems(run_id, 'analyze', Array.from(range((await loadRun(store, run_id)).shards)));
  },

  async aggregate({ run_id }: RunEvent) {
    const run = await loadRun(store, run_id);
    return submit(run, 'aggregate', await aggregateJobOf(store, run, { loadFiles: environment('GRAPH') === 'true' }));
  },
});
