import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { readTally } from '../../lib/hosts/local/events/read-tally';
import { DEMO_STORIES } from '../../lib/reviews/demo/generate';
import { startReceiver } from '../alerts/receiver';
import { startServe } from '../api/server';
import { copyOf, fileOf, filesHolding, shop } from '../collection/support';
import { CLI, json, jsonLines, reviewops, withFault } from '../support/cli';
import { temporaryFile, temporaryFolder } from '../support/temporary';

const { product_id: kettleId } = DEMO_STORIES.rating_decline;
const first = temporaryFolder();
const today = () => new Date().toISOString().slice(0, 10);

const list = (workspace, ...flags) =>
  jsonLines(reviewops(['cases', 'list', ...flags, '-w', workspace, '--json']).stdout);
const kettleIn = (workspace) =>
  list(workspace, '--status', 'all').find(({ kinds }) => kinds.includes('rating_decline'));
const stored = (workspace, name) => JSON.parse(readFileSync(join(workspace, name), 'utf8'));

const badReviews = (review_date) =>
  fileOf(
    shop
      .filter((it) => it.product_id === kettleId && it.star_rating === 1)
      .slice(-6)
      .map((it, i) => ({ ...it, review_id: `LATER${i}`, customer_id: `later${i}`, review_date })),
  );

let firstRun;

beforeAll(() => {
  firstRun = json(first, 'run', fileOf(shop));
});

test('a decision outlasts retraining, the demo and older reviews; newer ones reopen it, and the alert outlasts a crash', async () => {
  const workspace = copyOf(first);
  const { id } = kettleIn(workspace);
  const dayBefore = today();
  const { watch } = json(
    workspace,
    'cases',
    'set',
    id,
    '--status',
    'resolved',
    '--assignee',
    'Kim',
    '--note',
    'New seal.',
    '--by',
    'Ola',
  );
  expect([dayBefore, today()]).toContain(watch.since);
  json(workspace, 'demo');
  json(workspace, 'add', badReviews('2025-12-30'), '--retrain');
  expect(kettleIn(workspace)).toMatchObject({ id, status: 'resolved', assignee: 'Kim' });
  expect(list(workspace).map((it) => it.id)).not.toContain(id);

  const receiver = await startReceiver();
  const later = badReviews(watch.since);
  const add = (environment = process.env) =>
    promisify(execFile)(process.execPath, [CLI, 'add', later, '-w', workspace], {
      env: { ...environment, ...receiver.variables },
    });
  await expect(add(withFault('SIGKILL cases'))).rejects.toMatchObject({ signal: 'SIGKILL' });
  const { stdout, stderr } = await add();
  await add();
  await receiver.close();

  expect(stdout + stderr).not.toContain(receiver.url);
  expect(receiver.bodies().filter(({ type }) => type === 'case.regressed')).toMatchObject([
    { cases: [{ id, assignee: 'Kim', url: `http://127.0.0.1:8080/#cases?open=${id}` }] },
  ]);
  expect(json(workspace, 'cases', 'show', id)).toMatchObject({
    status: 'regressed',
    watch: { since: watch.since, after: { reviews: 6 }, bad: 6 },
    history: [
      { by: 'Ola', note: 'New seal.' },
      { by: 'reviewops', changes: { status: { from: 'resolved', to: 'regressed' } } },
    ],
  });
});

test('a filing verdict is a training label and feedback in the split test, and forgetting its review leaves no trace', async () => {
  const workspace = copyOf(first);
  const { id, product_ids } = list(workspace).find(({ kinds }) => kinds.includes('miscategorized_product'));
  const stray = list(workspace).find(({ kinds }) => kinds.includes('misfiled_review'));
  const reviews = shop.filter(({ product_id }) => product_id === product_ids[0]);
  const serving = stored(workspace, 'models/serving.json');
  const rivals = { champion: serving.category, challenger: serving.category };
  const splitTest = {
    id: 'test',
    ...rivals,
    share: 0.5,
    max_days: 14,
    expected_accuracy: 0.9,
    started_at: today(),
  };
  temporaryFile('models/serving.json', JSON.stringify({ ...serving, test: splitTest }), workspace);
  const server = await startServe(workspace);
  await server.classify(reviews.slice(0, 5).map(({ review_id, review_body }) => ({ review_id, review_body })));

  const { findings } = json(workspace, 'cases', 'set', id, '--status', 'resolved');
  await server.stop();

  const { champion, challenger } = await readTally(workspace, splitTest.id);
  expect(champion.outcomes + challenger.outcomes).toBe(5);
  const sizeIn = ({ models }) =>
    models.category.held_out.classes.find(({ label }) => label === findings[0].refiling.to).reviews;
  expect(sizeIn(json(workspace, 'add', '--retrain'))).toBeGreaterThan(sizeIn(firstRun));

  json(workspace, 'cases', 'set', id, '--status', 'open');
  const [{ refiling }] = json(workspace, 'cases', 'set', stray.id, '--status', 'dismissed').findings;
  expect(stored(workspace, 'labels.json').labels).toMatchObject(Array(stray.reviews).fill({ case_id: stray.id }));

  const { run_id } = json(workspace, 'forget', '--review', refiling.review_id);
  expect(stored(workspace, `runs/${run_id}/changes.json`)).toMatchObject({ gone_count: 1, gone: [] });
  expect(await filesHolding(workspace, `"${refiling.review_id}"`)).toEqual([]);
  expect(json(workspace, 'cases', 'show', stray.id)).toMatchObject({ status: 'dismissed', reviews: stray.reviews - 1 });
});

test('after kill -9 under load, every change that was acknowledged is there', async () => {
  const workspace = copyOf(first);
  const ids = list(workspace).map(({ id }) => id);
  const acknowledged = [];
  for (let round = 0; round < 2; round++) {
    const server = await startServe(workspace);
    const goal = acknowledged.length + 60;
    const write = async (writer) => {
      for (let i = 0; ; i++) {
        const [id, note] = [ids[i % 2], `${round} ${writer} ${i}`];
        const { status } = await server.patch(`/v1/cases/${id}`, { note, assignee: note });
        expect(status).toBe(200);
        if (acknowledged.push([id, note]) >= goal) void server.stop('SIGKILL');
      }
    };
    const ends = await Promise.allSettled(Array.from({ length: 8 }, (_, writer) => write(writer)));
    expect(ends.filter(({ reason }) => reason.matcherResult)).toEqual([]);
    expect(acknowledged.length).toBeGreaterThanOrEqual(goal);
  }

  for (const id of ids.slice(0, 2)) {
    const { history, assignee } = json(workspace, 'cases', 'show', id);
    const notes = history.map(({ note }) => note);
    expect(notes).toEqual(expect.arrayContaining(acknowledged.filter(([of]) => of === id).map(([, note]) => note)));
    expect(history.map(({ version }) => version)).toEqual(notes.map((_, i) => i + 1));
    expect(assignee).toBe(notes.at(-1));
  }
});

test('the commands print for people, and name what is wrong with a request', () => {
  const { id, title, reviews } = kettleIn(first);
  const run = (...args) => reviewops([...args, '-w', first]);

  expect(run('cases', 'list').stdout).toContain(title);
  expect(run('cases', 'show', id).stdout).toMatch(/Why\n(.*\n)* {2}The rating fell.*\n(.*\n)*Next step/);
  expect(jsonLines(run('search', '--case', id, '--json').stdout)).toHaveLength(reviews);
  expect(run('search', 'kettle', '--stars', '1', '--limit', '2').stdout).toMatch(/^2 of \d+ reviews/);
  for (const [args, fault] of [
    [['cases', 'show', 'other'], 'There is no case "other"'],
    [['cases', 'list', '--status', 'done'], '--status: Invalid option'],
    [['cases', 'set', id], 'Give a status'],
    [['cases', 'set', id, '--until', 'Friday'], '--until:'],
    [['search', 'lid', '--meaning'], 'no encoder'],
    [['alerts', 'test'], 'Alerts are off'],
  ]) {
    expect(run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(fault) });
  }
});
