import { readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../../lib/hosts/encoder/cache';
import { keptVectors } from '../../lib/hosts/encoder/kept-vectors';
import { temporaryFile, temporaryFolder } from '../support/temporary';

const vectorOf = (sentence) => Float32Array.of(sentence.length, 1 / 3, -1);

function anEncoder() {
  const read = [];
  const encode = async (sentences) => {
    read.push(...sentences);
    return sentences.map(vectorOf);
  };
  return { read, encode };
}

test('a sentence is encoded once for each model', async () => {
  const [encoder, cache] = [anEncoder(), temporaryFolder()];
  await keptVectors(encoder, 'one', cache).encode(['a', 'bb', 'a']);

  const vectors = await keptVectors(encoder, 'one', cache).encode(['ccc', 'bb', 'a']);
  await keptVectors(encoder, 'other', cache).encode(['a']);

  expect(vectors).toEqual(['ccc', 'bb', 'a'].map(vectorOf));
  expect(encoder.read).toEqual(['a', 'bb', 'ccc', 'a']);
});

test('a damaged file is made again', async () => {
  const [encoder, cache] = [anEncoder(), temporaryFolder()];
  await keptVectors(encoder, 'one', cache).encode(['a']);
  truncateSync(join(cache, 'vectors/one.bin'), 50);

  expect(await keptVectors(encoder, 'one', cache).encode(['a'])).toEqual([vectorOf('a')]);
  expect(readdirSync(join(cache, 'vectors'))).toEqual(['one.bin']);
});

test('with a cache that cannot be written, vectors are kept in memory', async () => {
  const encoder = anEncoder();
  const kept = keptVectors(encoder, 'one', temporaryFile('a-file', ''));
  (await kept.encode(['a']))[0].fill(0);

  expect(await kept.encode(['a'])).toEqual([vectorOf('a')]);
  expect(encoder.read).toEqual(['a']);
});

test.each([
  [{ REVIEWOPS_CACHE: '/mine', XDG_CACHE_HOME: '/xdg' }, 'linux', /^\/mine$/],
  [{ XDG_CACHE_HOME: '/xdg' }, 'linux', /^\/xdg\/reviewops$/],
  [{}, 'darwin', /Library\/Caches\/reviewops$/],
  [{ LOCALAPPDATA: '/local' }, 'win32', /^\/local\/reviewops/],
])('the cache for %j on %s', (env, platform, folder) => {
  expect(cacheFolder(env, platform)).toMatch(folder);
});
