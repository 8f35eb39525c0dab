import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { obtainEncoder } from '../../lib/hosts/encoder/obtain';
import { openEncoder } from '../../lib/hosts/encoder/onnx-encoder';
import { temporaryFile, temporaryFolder } from '../support/temporary';
import { aHub, COMMIT, FILES, NETWORK } from './hub';

jest.mock('onnxruntime-node', () => {
  throw new Error("Cannot find module 'onnxruntime_binding.node'\nRequire stack: ...");
});

let hub;
beforeEach(async () => {
  hub = await aHub();
});

const obtain = (name = 'shop/tiny', options = {}) =>
  obtainEncoder(name, { env: hub.env, isForElsewhere: true, ...options });
const cached = () =>
  readdirSync(hub.env.REVIEWOPS_CACHE, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => entry.name)
    .sort();
const failure = (fault, message) => ({
  name: 'EncoderUnavailableError',
  fault,
  message: expect.stringMatching(message),
});

test('a model is fetched once, with progress, at the commit of its main branch', async () => {
  const onProgress = jest.fn();
  const first = await obtain('shop/tiny', { onProgress });
  hub.requests.length = 0;

  expect(await obtain()).toEqual(first);
  expect(hub.requests).toEqual([]);
  expect(first).toMatchObject({ name: 'shop/tiny', folder: expect.stringContaining(COMMIT) });
  const bytes = Object.values(FILES).join('').length;
  expect(onProgress).toHaveBeenLastCalledWith(bytes, bytes);
});

test('a copy in a folder has the same digest, until it is changed', async () => {
  const folder = temporaryFolder();
  for (const [path, text] of Object.entries(FILES)) temporaryFile(path, text, folder);
  const { digest } = await obtain();

  expect(await obtain(folder)).toEqual({ name: folder, folder, digest });
  temporaryFile(NETWORK, 'other weights', folder);
  expect((await obtain(folder)).digest).not.toBe(digest);
});

test.each(
  [
    ['other bytes', (response) => response.end('other'), failure('checksum', /wrong checksum/)],
    ['a cut connection', (response) => response.write('wei', () => response.destroy()), failure('network', /mirror/)],
    ['a stall', (response) => response.write('wei'), failure('network', /nothing came/), 500],
    ['no answer', () => {}, failure('network', /nothing came/), 500],
    ["a server's error", (response) => response.writeHead(503).end(), failure('network', /HTTP 503/)],
  ].map(([name, send, expected, stallMs]) => ({ name, send, expected, stallMs })),
)('$name: nothing is kept, and the next try succeeds', async ({ send, expected, stallMs }) => {
  const sound = hub.send;
  hub.send = send;

  await expect(obtain('shop/tiny', { stallMs })).rejects.toMatchObject(expected);
  expect(cached().filter((name) => name !== 'pin.json')).toEqual([]);
  hub.send = sound;
  await obtain();
  expect(cached()).toEqual(['model.onnx', 'pin.json', 'tokenizer.json']);
});

test("a small file is checked by Git's id", async () => {
  hub.send = (response, path) => response.end(path === NETWORK ? FILES[path] : '{}');

  await expect(obtain()).rejects.toMatchObject(failure('checksum', /tokenizer.json/));
});

test('a damaged file is fetched again, and what a killed process left is removed', async () => {
  const { folder } = await obtain();
  writeFileSync(join(folder, NETWORK), 'damaged');
  utimesSync(temporaryFile(`${NETWORK}.1.partial`, 'wei', folder), 0, 0);

  await obtain();

  expect(readFileSync(join(folder, NETWORK), 'utf8')).toBe(FILES[NETWORK]);
  expect(cached()).toEqual(['model.onnx', 'pin.json', 'tokenizer.json']);
});

test('two downloads at once both succeed', async () => {
  const halfway = [];
  hub.send = (response, path) => {
    if (path !== NETWORK) return response.end(FILES[path]);
    response.write(FILES[path].slice(0, 1000));
    if (halfway.push(response) === 2) for (const held of halfway) held.end(FILES[path].slice(1000));
  };

  const [first, second] = await Promise.all([obtain(), obtain()]);

  expect(second).toEqual(first);
  expect(cached()).toEqual(['model.onnx', 'pin.json', 'tokenizer.json']);
});

test('offline, only the cache is used', async () => {
  const env = { ...hub.env, HF_HUB_OFFLINE: '1' };

  await expect(obtain('english', { env })).rejects.toMatchObject(failure('offline', /HF_HUB_OFFLINE/));
  expect(hub.requests).toEqual([]);
  expect(await obtain()).toEqual(await obtain('shop/tiny', { env }));
});

test.each(['english', 'Xenova/all-MiniLM-L6-v2'])('%s is asked for at its pinned commit', async (name) => {
  await expect(obtain(name)).rejects.toMatchObject(failure('missing', /HTTP 404/));
  expect(hub.requests).toEqual([expect.stringContaining('/Xenova/all-MiniLM-L6-v2/resolve/751bff37')]);
});

test.each([
  ['shop/unknown', /does not offer shop\/unknown/],
  ['../nowhere', /neither a folder nor/],
  [temporaryFolder(), /has no ONNX model/],
])('a name that leads to no model says so (%#)', async (name, message) => {
  await expect(obtain(name)).rejects.toMatchObject(failure('missing', message));
});

test('a cache that cannot be written names its remedy', async () => {
  const env = { ...hub.env, REVIEWOPS_CACHE: temporaryFile('a-file', '') };

  await expect(obtain('shop/tiny', { env })).rejects.toMatchObject(failure('cache', /REVIEWOPS_CACHE/));
});

test('a platform with no runtime says so before anything is fetched', async () => {
  const expected = failure('runtime', /does not load on this .* It needs Linux/);

  await expect(obtain('shop/tiny', { isForElsewhere: false })).rejects.toMatchObject(expected);
  await expect(openEncoder(temporaryFolder())).rejects.toMatchObject(expected);
  expect(hub.requests).toEqual([]);
});
