import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { temporaryFolder } from '../support/temporary';
import { expectProblem } from './contract';
import { REVIEWS_TSV } from './demo-run';
import { deskContract } from './desk-contract';
import { startServe, startServeWith } from './server';

const TOKEN = 'a token of sixteen letters';
const [workspace, scratch] = [temporaryFolder(), temporaryFolder()];
let server;

beforeAll(async () => {
  server = await startServeWith({ TMPDIR: scratch }, workspace);
});

async function upload(name, content, size = Buffer.byteLength(content)) {
  const { id, method, url } = (await server.post('/v1/uploads', { name, size })).body;
  const { status } = await server.send(method, url, content);
  return { id, status, preview: (read = {}) => server.post(`/v1/uploads/${id}/preview`, { read }) };
}

test('an empty workspace has the app, and empty lists', async () => {
  const page = await server.send('GET', '/');

  expect([await page.text(), page.headers.get('x-frame-options')]).toEqual([
    expect.stringContaining('id="live"'),
    'DENY',
  ]);
  expect((await server.get('/v1/status')).body).toMatchObject({ run: null, cases_run_id: null, activity: null });
  for (const list of ['cases', 'reviews', 'products'])
    expect((await server.get(`/v1/${list}`)).body).toMatchObject({ total: 0, [list]: [] });
});

test('a file that is no reviews, or not whole, is refused with its name; its name leads nowhere', async () => {
  const notes = await upload('../../notes.csv', 'when,who\nMonday,nobody\n');
  expectProblem(await notes.preview(), 400, /notes\.csv/);
  expect((await notes.preview()).body.detail).not.toContain('..');

  const cut = await upload('cut.tsv', REVIEWS_TSV.slice(0, 500), 9000);
  expect(cut.status).toBe(400);
  expectProblem(await server.post('/v1/runs', { uploads: [cut.id] }), 404, /Drop the file again/);
  expectProblem(
    await server.post('/v1/uploads', { name: 'huge.csv', size: 2 ** 40 }),
    413,
    /huge\.csv is over the limit/,
  );
});

test('a long file is previewed from its start, with its columns', async () => {
  const { body } = await (
    await upload('long.csv', `Item,Stars,Comment\n${'Kettle,2,The lid rattles when it boils.\n'.repeat(90_000)}`)
  ).preview();

  expect(body).toMatchObject({
    is_whole: false,
    mapping: { review_body: 'Comment' },
    format: 'comma-separated, UTF-8',
  });
  expect(body.read).toBeLessThan(90_000);
});

test('a file is previewed and then added, one run at a time, and no copy of it stays', async () => {
  const filesIn = (folder, end) => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(end));
  const { id, preview } = await upload('shop.tsv', REVIEWS_TSV);
  expect((await preview()).body).toMatchObject({
    name: 'shop.tsv',
    rejected: 0,
    rows: expect.arrayContaining([expect.objectContaining({ review_date: '2024-03-15' })]),
  });

  expect(filesIn(scratch, 'shop.tsv')).toHaveLength(1);

  expect((await server.post('/v1/runs', { uploads: [id] })).status).toBe(202);
  expectProblem(await server.post('/v1/runs', {}), 409, /under way/);
  let status;
  do {
    await sleep(200);
    status = (await server.get('/v1/status')).body;
  } while (status.activity.state === 'running');

  expect(status).toMatchObject({
    activity: { state: 'done', collection: { added: status.run.reviews } },
    cases_run_id: status.run.run_id,
  });
  expect([filesIn(scratch, 'shop.tsv'), filesIn(workspace, '.tsv')]).toEqual([[], []]);
});

describe('after that run', () => deskContract(() => server));

test('the history names whoever says who they are', async () => {
  const { id } = (await server.get('/v1/cases')).body.cases[0];
  const by = async (headers) =>
    (await server.patch(`/v1/cases/${id}`, { note: 'Seen.' }, headers)).body.history.at(-1).by;

  expect(await by({ 'reviewops-user': encodeURIComponent('Łucja') })).toBe('Łucja');
  expect(await by({ authorization: `Basic ${btoa('kim:any')}` })).toBe('kim');
});

test('the guards on host, origin and token cover every route', async () => {
  const { paths } = (await server.get('/openapi.json')).body;
  await server.stop();
  server = await startServe(workspace, '--token', TOKEN);
  const routes = Object.entries({ ...paths, '/': { get: 1 }, '/report': { get: 1 } }).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => [method.toUpperCase(), path.replace('{id}', 'x')]),
  );
  const authorization = `Bearer ${TOKEN}`;

  expect(routes.length).toBeGreaterThan(25);
  for (const [method, path] of routes) {
    const tries = [{}, { authorization, origin: 'https://other.invalid' }, { authorization, host: 'other.invalid' }];
    const answers = await Promise.all(tries.map((headers) => server.send(method, path, undefined, headers)));
    expect([method, path, ...answers.map(({ status }) => status)]).toEqual([method, path, 401, 403, 403]);
  }
});
