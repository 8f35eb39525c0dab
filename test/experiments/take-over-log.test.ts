import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { emptyTally } from '../../lib/experiments/events';
import { readTally } from '../../lib/hosts/local/events/read-tally';
import { SqliteEventStore } from '../../lib/hosts/local/events/sqlite-event-store';
import { openWorkspace } from '../../lib/hosts/local/storage/workspace';
import { startServe } from '../api/server';
import { CLI } from '../support/cli';
import { temporaryFile, temporaryFolder } from '../support/temporary';
import { aPrediction, feedbackOn } from './factories';

const lineOf = (event) => `${JSON.stringify({ ...event, previous: -1, format_version: 1 })}\n`;

/** Predictions p0, p1 and so on, of which the even ones have feedback. */
function logOf(count) {
  return Array.from({ length: count }, (_, i) => {
    const prediction = aPrediction({ prediction_id: `p${i}`, test_id: 'test', review_id: 'é'.repeat(200) });
    const outcome = { ...feedbackOn(prediction, 'Bücher'), test_id: 'test', variant: 'champion', correct: i % 4 === 0 };
    return lineOf({ kind: 'prediction', ...prediction }) + (i % 2 ? '' : lineOf({ kind: 'feedback', ...outcome }));
  }).join('');
}

const tallyOf = (count) => ({
  ...emptyTally(),
  champion: { predictions: count, failures: 0, outcomes: count / 2, correct: count / 4 },
});

let folder;
beforeEach(async () => {
  folder = (await openWorkspace(temporaryFolder())).root;
});

const writeLog = (text) => temporaryFile('events/events.jsonl', text, folder);
const takeOver = async () => (await SqliteEventStore.open(folder)).close();

test('a log counts the same before and after it is taken over, without its torn last line', async () => {
  const log = writeLog(logOf(8) + lineOf({ kind: 'prediction', ...aPrediction({ test_id: 'test' }) }).trimEnd());
  const index = temporaryFile('events/index.snapshot', 'rubbish', folder);
  expect(await readTally(folder, 'test')).toEqual(tallyOf(8));

  await takeOver();

  expect(await readTally(folder, 'test')).toEqual(tallyOf(8));
  expect([log, index].filter(existsSync)).toEqual([]);
});

test('a log that appears beside a database adds only what is new', async () => {
  writeLog(logOf(4));
  await takeOver();
  writeLog(logOf(8));
  expect(await readTally(folder, 'test')).toEqual(tallyOf(8));

  await takeOver();

  expect(await readTally(folder, 'test')).toEqual(tallyOf(8));
});

test.each([
  ['rubbish', /events.jsonl is damaged at line 7 \(it is not JSON\). Restore it/],
  ['{"kind":"feedback"}', /events.jsonl is damaged at line 7 \(it is not a whole/],
  ['{"format_version":2}', /events.jsonl has format_version 2.* Upgrade/],
])('the line %s is reported, and the log is kept', async (line, message) => {
  const text = `${logOf(4)}${line}\n`;
  const log = writeLog(text);

  await expect(takeOver()).rejects.toThrow(message);
  await expect(readTally(folder, 'test')).rejects.toThrow(message);
  expect(readFileSync(log, 'utf8')).toBe(text);
});

// The first commit makes the tables. The log is long enough for two more.
test.each(['commit 1', 'commit 3', 'remove events.jsonl'])(
  'kill -9 of serve before "%s" loses nothing',
  async (step) => {
    const log = writeLog(logOf(8000));
    const args = [
      '--require',
      require.resolve('../support/takeover-kill.cjs'),
      CLI,
      'serve',
      '--port',
      '0',
      '-w',
      folder,
    ];

    const { signal } = spawnSync(process.execPath, args, {
      env: { ...process.env, KILL_BEFORE: step },
      timeout: 60_000,
    });

    expect(signal).toBe('SIGKILL');
    expect(await readTally(folder, 'test')).toEqual(tallyOf(8000));
    const server = await startServe(folder);
    const tally = await readTally(folder, 'test');
    const receipts = [];
    for (const prediction_id of ['p0', 'p7998', 'p7999']) {
      receipts.push((await server.post('/v1/feedback', { prediction_id, category: 'Toys' })).body);
    }
    await server.stop();
    expect([tally, existsSync(log)]).toEqual([tallyOf(8000), false]);
    expect(receipts).toMatchObject([
      { category: 'Bücher', repeated: true },
      { category: 'Bücher', repeated: true },
      { category: 'Toys', repeated: false },
    ]);
  },
);
