import { cpSync } from 'node:fs';
import { NO_PROGRESS } from '../../lib/hosts/local/runs/progress';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { add, type Progress, run } from '../../lib/index';
import { sum } from '../../lib/support/numbers';
import { count } from '../../lib/support/wording';
import { ARRIVAL_COLUMNS, arrivalsPrefix, CASES } from '../../lib/workspace/case-store';
import { readDocument } from '../../lib/workspace/documents';
import { runKeys } from '../../lib/workspace/run';
import type { Summary } from '../../lib/workspace/summary';
import { CANDIDATE_COLUMNS, TRIAL_COLUMNS } from '../../lib/workspace/trial-tables';
import type { Arena, Contest, Outcome, Result } from '../arena';
import { asLambda, LAMBDA } from '../aws/as-lambda';
import type { StepUsage } from '../aws/step';
import { replicate } from '../full-size/replicate';
import { split } from '../split';
import { reviewsIn } from './add';

const FULL = { reviews: 150_000_000, daily: 50_000, perShard: 30_000, perEncodedSentence: 20 };
/** A little under the 2 million in 150 that an overlay can grow to. */
const OVERLAY_SHARE = 0.013;
const STEPS = ['publish', 'cases'];

/** The stages that one Lambda does for a whole collection, on the shard results of 150 million reviews. */
export const fullSize: Contest = async (arena) => {
  const store = new FolderStore(arena.path('full-size'));
  await store.remove('');
  const { first, later, reviews, added, stages } = await seed(arena, store);
  const copies = Math.ceil((FULL.reviews * arena.options.scale) / reviews);
  const shardsPerCopy = Math.ceil(reviews / FULL.perShard);
  for (const [name, columns] of Object.entries({ candidates: CANDIDATE_COLUMNS, trials: TRIAL_COLUMNS })) {
    await replicate(store, runKeys(first).table(name), columns, copies, shardsPerCopy);
    await replicate(store, runKeys(later).overlay(name), { ...columns, is_present: 'BOOLEAN' }, copies, 1);
  }
  await replicate(store, arrivalsPrefix(later), ARRIVAL_COLUMNS, Math.min(copies, Math.ceil(FULL.daily / added)), 1);
  await store.remove(CASES);

  const size = `${count(copies * reviews)} reviews in ${count(copies * shardsPerCopy)} shards`;
  return [
    { work: `The run that is copied, of ${count(reviews)} reviews, in processor seconds`, results: stages, ratios: {} },
    await stepsOf(arena, store, first, `A first run of ${size}`),
    await stepsOf(arena, store, later, 'An add to that, under the largest overlay'),
  ];
};

/** A real run on the catalog and a real add, whose encoder reads the share of sentences that it does at full size. */
async function seed(arena: Arena, store: FolderStore) {
  const catalog = arena.data('catalog.tsv.gz');
  const all = await reviewsIn(catalog);
  const added = Math.ceil(all * OVERLAY_SHARE);
  const [history, latest] = await split(catalog, arena.path('seed'), [added], 'random');
  const { encoder, threads } = arena.options;
  const encoderBudget = Math.max(1000, Math.round(all / FULL.perEncodedSentence));
  const stages: Result[] = [];
  const options = { workspace: store.root, encoder, encoderBudget, threads };
  const first = (await run({ paths: [history], ...options, progress: timeStages(stages) })).run_id;
  // The add prunes what the first run's publish reads.
  const [folder, aside] = [store.locate(runKeys(first).root), arena.path('first-run')];
  cpSync(folder, aside, { recursive: true });
  const later = (await add({ paths: [latest], ...options })).run_id;
  cpSync(aside, folder, { recursive: true });
  return { first, later, reviews: all - added, added, stages };
}

function timeStages(results: Result[]): Progress {
  let last = process.cpuUsage();
  return {
    ...NO_PROGRESS,
    end(who) {
      const { user, system } = process.cpuUsage(last);
      last = process.cpuUsage();
      results.push({ who, seconds: (user + system) / 1e6 });
    },
  };
}

async function stepsOf(arena: Arena, store: FolderStore, runId: string, work: string): Promise<Outcome> {
  const usages: StepUsage[] = [];
  for (const step of STEPS) usages.push(await asLambda(store.root, runId, step, arena.path('lambda-disk')));
  const { findings } = await readDocument<Summary>(store, runKeys(runId).summary);
  const most = (of: keyof StepUsage): number => Math.max(...usages.map((usage) => usage[of]));
  return {
    work: `${work}, with ${count(sum(Object.values(findings)))} findings, in processor seconds`,
    results: usages.map(({ processorSeconds: seconds, peakMegabytes, ...quality }, i) => ({
      who: STEPS[i],
      seconds,
      peakMegabytes,
      quality,
    })),
    ratios: {
      "of a Lambda's time": most('processorSeconds') / LAMBDA.seconds,
      'of its memory': most('peakMegabytes') / LAMBDA.megabytes,
      'of its disk': most('diskMegabytes') / LAMBDA.diskMegabytes,
    },
  };
}
