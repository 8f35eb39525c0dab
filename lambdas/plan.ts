import type { RunEvent, StageEvent } from '../lib/hosts/aws/lambda';
import { environment, stepHandler, workspace } from '../lib/hosts/aws/lambda';
import { trainingArchive, unpackInto } from '../lib/hosts/aws/models/model-archive';
import { submitJob } from '../lib/hosts/aws/runs/glue-job';
import { MapItems } from '../lib/hosts/aws/runs/map-items';
import { loadRequest } from '../lib/hosts/aws/runs/run-request';
import { Staging } from '../lib/hosts/aws/runs/staging';
import { scratchKeys } from '../lib/hosts/aws/storage/keys';
import { loadRun, planRun } from '../lib/pipeline/run';
import type { StageContext } from '../lib/pipeline/stage';
import { stageNamed } from '../lib/pipeline/stages';

const store = workspace();

const contextOf = async (runId: string): Promise<StageContext> => ({ store, run: await loadRun(store, runId) });

/** The work around a stage that runs elsewhere: laying it out before, and gathering what it left. */
export const handler = stepHandler({
  async gatherFiles({ run_id }: RunEvent) {
    const { started_at, settings } = await loadRequest(store, run_id);
    await planRun(store, {
      run_id,
      started_at,
      settings,
      synthetic: false,
      ...(await new Staging(store, run_id).gather()),
    });
  },

  async planJob({ run_id, stage }: StageEvent) {
    const context = await contextOf(run_id);
    const job = await stageNamed(stage, 'glue').job({ ...context, hasNeptune: environment('GRAPH') === 'true' });
    return submitJob(store, context.run, stage, job, Number(environment('MAX_GLUE_WORKERS')));
  },

  async planItems({ run_id, stage }: StageEvent) {
    const { items } = await stageNamed(stage, 'lambda-map').plan(await contextOf(run_id));
    return new MapItems(store, run_id, stage).plan(items);
  },

  async gatherItems({ run_id, stage }: StageEvent) {
    const results = await new MapItems(store, run_id, stage).results();
    await stageNamed(stage, 'lambda-map').gather?.(results, await contextOf(run_id));
  },

  async gatherTraining({ run_id, stage }: StageEvent) {
    await unpackInto(store, await trainingArchive(store, scratchKeys(run_id).training(stage)));
  },
});
