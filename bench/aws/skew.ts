import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { findInputFiles } from '../../lib/hosts/local/input/input-files';
import { parseOptions } from '../../lib/hosts/local/options';
import { withMachine } from '../../lib/hosts/local/runs/machine';
import { NO_PROGRESS } from '../../lib/hosts/local/runs/progress';
import { StageRunner } from '../../lib/hosts/local/runs/stage-runner';
import { FROM_SCRATCH } from '../../lib/pipeline/run';
import { STAGES } from '../../lib/pipeline/stages';
import { recombine } from '../recombine';
import { asLambda } from './as-lambda';
import type { StepUsage } from './step';

/** Runs reviews of one month, one category and one customer, of which `bestSeller` are of one product. */
export async function skewedRun(
  catalog: string,
  scratch: string,
  { reviews, bestSeller, encoder }: { reviews: number; bestSeller: number; encoder: string },
): Promise<Record<string, StepUsage>> {
  const [path, workspace] = [join(scratch, 'skewed.tsv'), join(scratch, 'skewed')];
  await recombine(catalog, path, reviews, bestSeller, (row) => ({
    review_date: `2024-03-${10 + (row % 20)}`,
    product_category: 'Everything',
    customer_id: 'Anonymous',
  }));
  return withMachine({ workspace, threads: availableParallelism(), progress: NO_PROGRESS }, async (machine) => {
    const runner = await StageRunner.start(machine, {
      files: await findInputFiles([path]),
      settings: parseOptions({ encoder }).settings,
      synthetic: false,
      intent: FROM_SCRATCH,
    });
    const measured: Record<string, StepUsage> = {};
    for (const stage of STAGES) {
      if (stage.on !== 'lambda' && stage.on !== 'lambda-map') await runner.runStages([stage]);
      else if ((await stage.isNeeded?.({ store: machine.store, run: runner.run })) !== false) {
        measured[stage.name] = await asLambda(workspace, runner.run.run_id, stage.name, join(scratch, 'disk'));
      }
    }
    return measured;
  });
}
