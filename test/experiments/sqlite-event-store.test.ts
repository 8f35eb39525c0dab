import { eventPaths } from '../../lib/hosts/local/events/event-paths';
import { EVENT_MIGRATIONS } from '../../lib/hosts/local/events/event-schema';
import { readTally } from '../../lib/hosts/local/events/read-tally';
import { SqliteEventStore } from '../../lib/hosts/local/events/sqlite-event-store';
import { Database } from '../../lib/hosts/local/storage/database';
import { reviewops } from '../support/cli';
import { temporaryFile, temporaryFolder } from '../support/temporary';
import { eventStoreContract } from './event-store-contract';
import { aPrediction, feedbackOn } from './factories';

let [folder, events] = [];
beforeEach(async () => {
  folder = temporaryFolder();
  events = await SqliteEventStore.open(folder);
});
afterEach(() => events.close());

eventStoreContract(() => events);

const inTest = () => aPrediction({ test_id: 'test' });

test('a restart loses and repeats nothing', async () => {
  const [first, second] = [inTest(), inTest()];
  await events.recordPredictions([first]);
  await events.recordFeedback(feedbackOn(first));

  await events.close();
  events = await SqliteEventStore.open(folder);
  await events.recordPredictions([first, second]);

  expect(await events.recordFeedback(feedbackOn(first, 'Books'))).toEqual({ category: 'Pet_Products', repeated: true });
  expect((await events.tally('test')).champion).toMatchObject({ predictions: 2, outcomes: 1 });
});

test('a reader sees what is committed, and does not wait for a write under way', async () => {
  await events.recordPredictions([inTest()]);
  const writer = Database.open(eventPaths(folder).database, EVENT_MIGRATIONS);
  writer.execute('BEGIN IMMEDIATE; UPDATE tallies SET predictions = 99');

  const { champion } = await readTally(folder, 'test');

  writer.execute('ROLLBACK');
  writer.close();
  expect(champion.predictions).toBe(1);
});

test('a batch that fails stores nothing, and the next one works', async () => {
  const prediction = inTest();

  await expect(events.recordPredictions([prediction, aPrediction({ at: null })])).rejects.toThrow(/NOT NULL/);

  expect(await events.recordFeedback(feedbackOn(prediction))).toBeNull();
  await events.recordPredictions([prediction]);
  expect((await events.tally('test')).champion.predictions).toBe(1);
});

test('text is not cut short at a NUL', async () => {
  const prediction = inTest();
  await events.recordPredictions([prediction]);
  await events.recordFeedback(feedbackOn(prediction, 'Pet\0s'));

  expect(await events.recordFeedback(feedbackOn({ prediction_id: `${prediction.prediction_id}\0x` }))).toBeNull();
  expect((await events.recordFeedback(feedbackOn(prediction))).category).toBe('Pet\uFFFDs');
});

test('--help does not load SQLite', () => {
  const listing = temporaryFile(
    'list.cjs',
    "process.on('exit', () => console.error(Object.keys(require.cache).join()));",
  );

  const { stderr } = reviewops(['--help'], { env: { ...process.env, NODE_OPTIONS: `--require "${listing}"` } });

  expect(stderr).toMatch(/commander/);
  expect(stderr).not.toMatch(/@photostructure/);
});
