import { type ItemEvent, stepHandler, workspace } from '../lib/hosts/aws/lambda';
import { loadRequest } from '../lib/hosts/aws/runs/run-request';
import { scratchKeys } from '../lib/hosts/aws/storage/keys';
import { countMonth } from '../lib/hosts/aws/storage/s3-select';
import { analyzeShard } from '../lib/pipeline/analyze/stage';
import type { MonthCount } from '../lib/pipeline/count';
import { sampleMonth } from '../lib/pipeline/sample';
import { writeDocument } from '../lib/workspace/documents';

const store = workspace();

/** One item of the maps that read prepared reviews: a month or a shard. */
export const handler = stepHandler({
  async count({ run_id, item: month }: ItemEvent<string>) {
    const count = await countMonth(store, run_id, month);
    await writeDocument(store, `${scratchKeys(run_id).counts}${month}.json`, count);
    return count;
  },

  async sample({ run_id, item: quota }: ItemEvent<MonthCount>) {
    await sampleMonth(store, run_id, (await loadRequest(store, run_id)).settings, quota);
  },

  async analyze({ run_id, item: shard }: ItemEvent<number>) {
    await analyzeShard(store, run_id, (await loadRequest(store, run_id)).settings, shard);
  },
});
