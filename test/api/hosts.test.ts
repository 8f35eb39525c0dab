import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, renameSync } from 'node:fs';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { handle } from 'hono/aws-lambda';
import { createApi } from '../../lib/api/app';
import { SqliteEventStore } from '../../lib/hosts/local/events/sqlite-event-store';
import { LocalPredictor } from '../../lib/hosts/local/serving/local-predictor';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { modelKey } from '../../lib/workspace/model-store';
import { openParquetGraph } from '../../lib/workspace/parquet-graph';
import { CLI, reviewops } from '../support/cli';
import { temporaryFile, temporaryFolder } from '../support/temporary';
import { apiContract, emptyApiContract, expectProblem, KETTLE, lambdaClientOf } from './contract';
import { factsOf, favour, REVIEWS_TSV } from './demo-run';
import { predictorContract } from './predictor-contract';
import { startServe } from './server';

const input = temporaryFile('reviews.tsv', REVIEWS_TSV);
const store = new FolderStore(temporaryFolder());
const predictor = new LocalPredictor(store.root);
const logged = [];
let [server, lambda, events] = [];

/** Without blocking, so that requests go on meanwhile. Then waits until the server must have noticed. */
async function command(...args) {
  const { stdout } = await promisify(execFile)(process.execPath, [CLI, ...args, '-w', store.root]);
  await sleep(150);
  return stdout;
}

beforeAll(async () => {
  server = await startServe(store.root);
  events = await SqliteEventStore.open(temporaryFolder());
  const { app } = createApi({
    store,
    events,
    predictor,
    openGraph: (runId) => openParquetGraph(store, runId),
    identify: () => ({ name: 'a caller', role: 'operator' }),
    refreshMilliseconds: 0,
    logError: (error) => logged.push(error.message),
  });
  lambda = lambdaClientOf(handle(app));
});
afterAll(() => Promise.all([server.stop(), events.close(), predictor.close()]));

const HOSTS = [
  ['reviewops serve', () => server],
  ["Lambda's events", () => lambda],
];

describe.each(HOSTS)('before a run, %s', (_, apiOf) => emptyApiContract(apiOf));

describe('after a run', () => {
  beforeAll(() => command('run', input));

  describe.each(HOSTS)('%s', (_, apiOf) => apiContract(apiOf, () => factsOf(store)));
  describe('the local predictor', () => predictorContract(() => ({ predictor, store })));

  test('serve shows the report', async () => {
    expect(await (await server.send('GET', '/')).text()).toContain('<title>reviewops report</title>');
  });

  test.each([
    [403, { host: 'shop.example' }],
    [403, { host: 'localhost.shop.example:80' }],
    [403, { origin: 'https://shop.example' }],
    [403, { origin: 'null' }],
    [200, { host: 'localhost:1', origin: 'http://localhost:1' }],
  ])('serve answers %i to %j', async (status, headers) => {
    expect((await server.send('GET', '/v1/findings', undefined, headers)).status).toBe(status);
  });

  test.each([
    ['declared', { 'content-length': 2 ** 30 }, 10],
    ['chunked', {}, 2 ** 20 + 1],
  ])('serve refuses a %s oversized body before it ends', async (_, length, bytes) => {
    const headers = { 'content-type': 'application/json', ...length };
    const sending = request(`${server.url}/v1/classify`, { method: 'POST', headers }).on('error', () => {});
    sending.write(' '.repeat(bytes));

    const [response] = await once(sending, 'response');

    sending.destroy();
    expect(response.statusCode).toBe(413);
  });

  test.each([
    [[], /Another "reviewops serve"/],
    [['--host', '0.0.0.0'], /needs a token/],
    [['--token', 'short'], /too short/],
  ])('a second serve with %j is refused', (flags, message) => {
    const refusal = reviewops(['serve', '--port', '0', '-w', store.root, ...flags], { timeout: 60_000 });

    expect(refusal).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  test('with a token, serve answers only those who send it, and ends cleanly', async () => {
    const token = 'a:secret-of-some-length';
    const guarded = await startServe(temporaryFolder(), '--token', token, '--allow-host', 'reviews.example');
    const statuses = [];

    for (const authorization of ['', 'Bearer wrong', `Bearer ${token}`, `Basic ${btoa(`me:${token}`)}`]) {
      statuses.push(
        (await guarded.send('GET', '/health', undefined, { authorization, host: 'reviews.example' })).status,
      );
    }

    expect([...statuses, await guarded.stop()]).toEqual([401, 401, 200, 200, 0]);
  });

  test('a damaged workspace gives a 500 that tells only the log why', async () => {
    const current = await store.read('current.json');
    await store.write('current.json', 'rubbish');

    const answer = await lambda.get('/v1/findings');

    await store.write('current.json', current);
    expectProblem(answer, 500, /^The request failed. The server's log has the cause.$/);
    expect(logged.splice(0)).toEqual([expect.stringMatching(/current.json is damaged/)]);
  });

  describe('a second run, with a split test', () => {
    const experiment = async () => (await server.get('/v1/experiment')).body;
    let [first, second] = [];

    test('is picked up with no failed request, though the first is pruned', async () => {
      const { run_id, findings } = (await server.get('/v1/findings')).body;
      let isRunning = true;
      const flags = ['--seed', '2', '--keep-runs', '1', '--promotion', 'split-test'];
      const running = command('run', input, ...flags).finally(() => {
        isRunning = false;
      });
      const statuses = new Set();
      while (isRunning) {
        statuses.add((await server.get(`/v1/products/${findings[0].product_id}`)).status);
        statuses.add((await server.post('/v1/classify', { reviews: [{ review_body: KETTLE }] })).status);
        await sleep(50);
      }

      expect(await running).toMatch(/became the challenger/);
      expect([...statuses]).toEqual([200]);
      expect((await server.get('/v1/findings')).body.run_id).not.toBe(run_id);
      const { champion, test } = await experiment();
      [first, second] = [champion, test.challenger.model_id];
    });

    test('the champion answers for a challenger that fails, which counts against the challenger', async () => {
      const copy = new FolderStore(temporaryFolder());
      cpSync(store.root, copy.root, { recursive: true });
      renameSync(copy.locate(modelKey(second)), copy.locate('away'));
      await copy.remove('events/');
      const broken = await startServe(copy.root);

      const results = await favour(broken, 'champion', 30);
      const { challenger } = (await broken.get('/v1/experiment')).body.test;

      await broken.stop();
      expect(new Set(results.map(({ variant, model_id }) => `${variant} ${model_id}`))).toEqual(
        new Set([`champion ${first}`]),
      );
      expect(challenger.failures).toBeGreaterThan(0);
      expect(challenger).toMatchObject({ predictions: challenger.failures, outcomes: challenger.failures, correct: 0 });
    });

    test('every acknowledged feedback outlasts kill -9 under load', async () => {
      const acknowledged = [];
      const caller = async (name) => {
        for (let i = 0; ; i++) {
          const [{ prediction_id, category }] = await server.classify([{ review_body: `${KETTLE} ${name} ${i}` }]);
          const feedback = { prediction_id, category: category.label };
          if ((await server.post('/v1/feedback', feedback)).status === 200) acknowledged.push(feedback);
          if (acknowledged.length === 60) server.stop('SIGKILL');
        }
      };
      await Promise.allSettled([...'abcdefgh'].map(caller));
      await server.stop('SIGKILL');

      server = await startServe(store.root);

      expect(acknowledged.length).toBeGreaterThanOrEqual(60);
      for (const feedback of acknowledged)
        expect((await server.post('/v1/feedback', feedback)).body.repeated).toBe(true);
    });

    test('a better challenger wins, is promoted, and can be rolled back', async () => {
      await favour(server, 'challenger');
      const answering = async () => (await server.classify([{ review_body: KETTLE }]))[0].model_id;

      expect(JSON.parse(await command('experiment', 'status', '--json'))).toEqual(await experiment());
      expect(await command('experiment', 'evaluate')).toMatch(/became the champion. The challenger is better/);
      expect(await answering()).toBe(second);
      await command('experiment', 'rollback');
      expect(await answering()).toBe(first);
      expect(readdirSync(store.locate('models'))).toContain(`${first}.model`);
      const kinds = (await experiment()).history.map(({ kind }) => kind);
      expect(kinds).toEqual(['rolled_back', 'promoted', 'challenged', 'promoted']);
    });

    test('train says so when its model is worse and stays out of service', async () => {
      // With this floor it learns only two of the categories.
      const flags = ['--task', 'category', '--sample-cap', '120', '--min-category-size', '22'];

      const output = await command('train', input, ...flags);

      expect(output).toMatch(new RegExp(`was not put into service. On .*\nclassify and evaluate still use ${first}`));
    });
  });
});
