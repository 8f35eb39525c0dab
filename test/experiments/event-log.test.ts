import { appendFileSync, writeFileSync } from 'node:fs';
import { EventIndex, eventPaths } from '../../lib/hosts/local/events/event-index';
import { EventLog } from '../../lib/hosts/local/events/event-log';
import { temporaryFolder } from '../support/temporary';
import { eventStoreContract } from './event-store-contract';
import { aPrediction, feedbackOn } from './factories';

let [folder, log] = [];
beforeEach(async () => {
  folder = temporaryFolder();
  log = await EventLog.open(folder);
});
afterEach(() => log.close());

eventStoreContract(() => log);

async function restart(meanwhile) {
  await log.close();
  await meanwhile(eventPaths(folder));
  log = await EventLog.open(folder);
}

test.each([
  ['half a line', (paths) => appendFileSync(paths.log, '{"kind":"feedb')],
  ['a snapshot', async () => (await EventIndex.load(folder)).save()],
  ['a damaged snapshot', (paths) => writeFileSync(paths.snapshot, 'rubbish')],
])('a restart that finds %s loses and repeats nothing', async (_, meanwhile) => {
  // So many that some share a bucket.
  const predictions = Array.from({ length: 4000 }, (_, i) => aPrediction({ prediction_id: `p${i}`, test_id: 'test' }));
  await log.recordPredictions(predictions.slice(0, 3000));

  await restart(meanwhile);
  await log.recordPredictions(predictions);
  await restart(() => {});
  await Promise.all(predictions.map((prediction) => log.recordFeedback(feedbackOn(prediction))));

  const { champion } = await (await EventIndex.load(folder)).tally('test');
  expect(champion).toMatchObject({ predictions: 4000, outcomes: 4000 });
});

test('a damaged line is reported, not passed over', async () => {
  appendFileSync(eventPaths(folder).log, 'rubbish\n');

  await expect(EventIndex.load(folder)).rejects.toThrow(/events.jsonl is damaged at byte 0/);
});
